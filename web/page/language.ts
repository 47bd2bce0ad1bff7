// The page's two languages. A phrase stands where it is used, and is changed in place.

export type Phrase = readonly [english: string, chinese: string];
export type Language = "en" | "zh";

const storageKey = "libgfx-language";

function storedLanguage(): string | null {
  try {
    return localStorage.getItem(storageKey);
  } catch {
    return null; // Some browsers give a page on file:// no storage.
  }
}

let language: Language = (storedLanguage() ?? navigator.language).startsWith("zh") ? "zh" : "en";

function translate(element: HTMLElement): void {
  const text = element.dataset[language] ?? "";
  const attribute = element.dataset.says;
  if (attribute) {
    element.setAttribute(attribute, text);
  } else {
    element.textContent = text;
  }
}

/** Keeps `phrase` as the element's text, or as one of its attributes. */
export function saying<E extends HTMLElement>(element: E, [en, zh]: Phrase, attribute = ""): E {
  Object.assign(element.dataset, { en, zh, says: attribute });
  translate(element);
  return element;
}

/** Call it again for elements that were outside the document when the language changed. */
export function translateAll(): void {
  document.documentElement.lang = language === "zh" ? "zh-Hans" : "en";
  document.querySelectorAll<HTMLElement>("[data-says]").forEach(translate);
}

export function switchLanguage(): void {
  language = language === "en" ? "zh" : "en";
  translateAll();
  try {
    localStorage.setItem(storageKey, language);
  } catch {
    // The choice then lasts only for this visit.
  }
}
