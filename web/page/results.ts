// The parts of a tab's results.
import { box, button, element, type Child } from "./dom.js";
import { saying, type Phrase } from "./language.js";
import { shellWord } from "./quoting.js";

const mostLines = 2000;
const shell = navigator.userAgent.includes("Windows") ? "PowerShell" : "sh";

export function setPicture(image: HTMLImageElement, png: Blob): void {
  URL.revokeObjectURL(image.src);
  image.src = URL.createObjectURL(png);
}

export function picture(png: Blob, description: Phrase): HTMLImageElement {
  const image = saying(element("img"), description, "alt");
  setPicture(image, png);
  return image;
}

export function screen(png: Blob): HTMLElement {
  return box("screen", picture(png, ["The simulated screen", "模拟的屏幕"]));
}

export function facts(...pairs: (readonly [Phrase, string | undefined])[]): HTMLElement {
  return element(
    "dl",
    { class: "facts" },
    ...pairs.map(([name, value]) =>
      box("fact", element("dt", {}, name), element("dd", {}, value ?? "–")),
    ),
  );
}

/** The command's own words. */
export function message(text: string, kind: "notice" | "failure" = "notice"): Child {
  const role = kind === "failure" ? "alert" : "status";
  return text !== "" && element("div", { class: `message ${kind}`, role }, text.trimEnd());
}

export function download(name: string, contents: Blob, className = ""): HTMLButtonElement {
  const save = (): void => {
    const href = URL.createObjectURL(contents);
    element("a", { href, download: name }).click();
    setTimeout(() => {
      URL.revokeObjectURL(href);
    }, 60000);
  };
  return button([`Download ${name}`, `下载 ${name}`], save, className);
}

export function section(title: Phrase, content: HTMLElement, ...tools: Child[]): HTMLElement {
  return element("section", {}, box("heading", element("h2", {}, title), ...tools), content);
}

export function listing(title: Phrase, text: string, className = "", label?: string): HTMLElement {
  const lines = text.trimEnd().split("\n");
  const more = lines.length - mostLines;
  const content = element(
    "pre",
    { tabindex: "0", class: className },
    lines.slice(0, mostLines).join("\n"),
    more > 0 && [`\n… and ${more} more lines`, `\n……另有 ${more} 行`],
  );
  const copyText = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      saying(copy, ["Copied", "已复制"]);
    } catch {
      getSelection()?.selectAllChildren(content);
      saying(copy, ["Press Ctrl+C", "请按 Ctrl+C"]);
    }
  };
  const copy = saying(
    button("", () => void copyText(), "small"),
    ["Copy", "复制"],
  );
  return section(title, content, label && element("small", {}, label), copy);
}

export function commandLine(program: string, words: string[]): HTMLElement {
  const text = [program, ...words.map((word) => shellWord(word, shell))].join(" ");
  return listing(["The same on the command line", "等效的命令"], text, "command", shell);
}

export function usage(...lines: string[]): HTMLElement {
  return listing(["In your program", "在程序中使用"], lines.join("\n"), "usage");
}
