// The tabs' buttons. The address's fragment names the tab on show, so a reload stays on it.
import { button, element } from "./dom.js";
import type { Phrase } from "./language.js";
import type { Tab } from "./workbench.js";

export interface NamedTab {
  id: string;
  title: Phrase;
  purpose: Phrase;
  tab: Tab;
}

export function tabBar(tabs: NamedTab[]): { bar: HTMLElement; pages: HTMLElement[] } {
  const entries = tabs.map(({ id, title, purpose, tab }, index) => {
    const handle = button(title, () => {
      open(index);
    });
    handle.id = `${id}-tab`;
    handle.setAttribute("role", "tab");
    handle.setAttribute("aria-controls", `${id}-page`);
    const page = element(
      "div",
      { id: `${id}-page`, role: "tabpanel", "aria-labelledby": handle.id },
      element("p", { class: "purpose" }, purpose),
      tab.view,
    );
    return { id, tab, handle, page };
  });
  let current = 0;

  function open(index: number): void {
    current = index;
    entries.forEach(({ id, tab, handle, page }, i) => {
      handle.setAttribute("aria-selected", String(i === index));
      handle.tabIndex = i === index ? 0 : -1;
      page.hidden = i !== index;
      tab.setVisible(i === index);
      if (i === index) {
        history.replaceState(null, "", `#${id}`);
      }
    });
  }

  function openFromAddress(): void {
    const index = entries.findIndex(({ id }) => location.hash === `#${id}`);
    open(Math.max(index, 0));
  }

  const bar = element("div", { role: "tablist" }, ...entries.map(({ handle }) => handle));
  bar.addEventListener("keydown", (event) => {
    const moves: Partial<Record<string, number>> = {
      ArrowLeft: current - 1,
      ArrowRight: current + 1,
      Home: 0,
      End: -1,
    };
    const target = moves[event.key];
    if (target !== undefined && !event.altKey) {
      event.preventDefault();
      open((target + entries.length) % entries.length);
      entries[current]?.handle.focus();
    }
  });
  addEventListener("hashchange", openFromAddress);
  openFromAddress();
  return { bar, pages: entries.map(({ page }) => page) };
}
