// A tab starts on the panel that shows it best. Once the user chooses one, every tab follows.
import type { Files } from "../engine/protocol.js";
import type { Panel } from "./catalog.js";
import { field, select, setChoices } from "./controls.js";
import { announceChange } from "./dom.js";

export interface PanelPicker {
  view: HTMLElement;
  chosen(): Panel;
}

export function filesOf(panel: Panel): Files {
  return new Map(panel.file ? [[panel.name, panel.file]] : []);
}

export class Panels {
  private readonly byName: Map<string, Panel>;
  private readonly lists: HTMLSelectElement[] = [];

  constructor(builtIn: Panel[]) {
    const sorted = [...builtIn].sort((a, b) => a.name.localeCompare(b.name, "en"));
    this.byName = new Map(sorted.map((panel) => [panel.name, panel]));
  }

  picker(first: string): PanelPicker {
    const list = select("panel", [...this.byName.keys()], first);
    const chosen = (): Panel => {
      const panel = this.byName.get(list.value);
      if (!panel) {
        throw new Error(`there is no panel ${first}`);
      }
      return panel;
    };
    list.addEventListener("change", () => {
      this.choose(chosen(), list);
    });
    this.lists.push(list);
    return { view: field(["Panel", "屏幕型号"], list), chosen };
  }

  choose(panel: Panel, except?: HTMLSelectElement): void {
    this.byName.set(panel.name, panel);
    for (const list of this.lists.filter((other) => other !== except)) {
      setChoices(list, [...this.byName.keys()]);
      list.value = panel.name;
      announceChange(list);
    }
  }
}
