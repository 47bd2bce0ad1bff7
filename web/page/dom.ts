// Elements are made only here, and a string only ever becomes text, never markup.
import { saying, type Phrase } from "./language.js";

export type Child = Node | string | Phrase | false | undefined;
type Tags = HTMLElementTagNameMap;

export function nodesOf(children: Child[]): (Node | string)[] {
  return children.flatMap((child) =>
    !child
      ? []
      : typeof child === "string" || child instanceof Node
        ? [child]
        : [saying(document.createElement("span"), child)],
  );
}

export function element<T extends keyof Tags>(
  tag: T,
  attributes: Record<string, string> = {},
  ...children: Child[]
): Tags[T] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, value);
  }
  made.append(...nodesOf(children));
  return made;
}

export function box(className: string, ...children: Child[]): HTMLDivElement {
  return element("div", { class: className }, ...children);
}

export function button(label: Child, onClick: () => void, className = ""): HTMLButtonElement {
  const made = element("button", { type: "button", class: className }, label);
  made.addEventListener("click", onClick);
  return made;
}

/** Tells the tab around `control` that a script has changed it. */
export function announceChange(control: HTMLElement): void {
  control.dispatchEvent(new Event("input", { bubbles: true }));
}
