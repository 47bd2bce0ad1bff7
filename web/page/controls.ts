// The parts of a form.
import { box, element, type Child } from "./dom.js";
import { saying, type Phrase } from "./language.js";

export type Choice = string | readonly [value: string, label: Phrase];

export function field(label: Phrase, control: HTMLElement, hint?: Phrase): HTMLLabelElement {
  return element(
    "label",
    { class: "field" },
    box("label", label),
    control,
    hint && element("small", {}, hint),
  );
}

export function group(title: Phrase, ...children: Child[]): HTMLFieldSetElement {
  return element("fieldset", {}, element("legend", {}, title), ...children);
}

export function row(...children: Child[]): HTMLDivElement {
  return box("row", ...children);
}

/** Keeps the value if it is still among the choices. */
export function setChoices(list: HTMLSelectElement, choices: readonly Choice[]): void {
  const before = list.value;
  list.replaceChildren(
    ...choices.map((choice) =>
      typeof choice === "string"
        ? element("option", { value: choice }, choice)
        : saying(element("option", { value: choice[0] }), choice[1]),
    ),
  );
  list.value = before;
  list.selectedIndex = Math.max(list.selectedIndex, 0);
}

export function select(name: string, choices: readonly Choice[], value = ""): HTMLSelectElement {
  const list = element("select", { name });
  setChoices(list, choices);
  list.value = value || list.value;
  return list;
}

const verbatim = { spellcheck: "false", autocapitalize: "off", autocomplete: "off" };

export function textInput(name: string, value = "", placeholder = ""): HTMLInputElement {
  return element("input", { ...verbatim, type: "text", name, value, placeholder });
}

export function numberInput(name: string, value = "", placeholder = ""): HTMLInputElement {
  return element("input", { type: "number", name, value, placeholder, min: "0" });
}

export function textArea(name: string, rows: number, value = ""): HTMLTextAreaElement {
  return element("textarea", { ...verbatim, name, rows: String(rows) }, value);
}

export interface Labelled {
  input: HTMLInputElement;
  view: HTMLElement;
}

export function checkbox(name: string, label: Child, isChecked = false): Labelled {
  const input = element("input", { type: "checkbox", name });
  input.checked = isChecked;
  return { input, view: element("label", { class: "check" }, input, label) };
}

export function slider(
  name: string,
  label: Phrase,
  range: Record<"min" | "max" | "step" | "value", string>,
): Labelled {
  const input = element("input", { type: "range", name, ...range });
  const shown = element("span", { "aria-hidden": "true" }, range.value);
  input.addEventListener("input", () => {
    shown.textContent = input.value;
  });
  return { input, view: element("label", { class: "slider" }, box("label", label), input, shown) };
}

/** The words for an option, or none if it has no value. */
export function option(name: string, value: string | boolean): string[] {
  return !value ? [] : value === true ? [`--${name}`] : [`--${name}`, value];
}
