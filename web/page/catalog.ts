// What the command has to offer, as it says itself.
import { Engine } from "./engine.js";

export interface Panel {
  name: string;
  chip: string;
  width: number;
  height: number;
  depth: 1 | 4;
  buses: string[];
  /** The panel file, if it is not built in. */
  file?: Blob;
}

export interface Catalog {
  version: string;
  panels: Panel[];
  fonts: string[];
  methods: string[];
  fits: string[];
}

function find(pattern: RegExp, text: string): string {
  const found = pattern.exec(text)?.[1];
  if (found === undefined) {
    throw new Error(`gfx printed nothing like ${pattern.source}`);
  }
  return found;
}

export async function loadCatalog(): Promise<Catalog> {
  const engine = new Engine();
  const print = async (...words: string[]): Promise<string> => {
    const { status, output, messages } = await engine.command(words);
    if (status !== 0) {
      throw new Error(messages);
    }
    return output;
  };
  const panels: Panel[] = [];
  for (const line of (await print("panels")).trimEnd().split("\n")) {
    const name = find(/^(\S+)/, line);
    panels.push({
      name,
      chip: find(/^chip = ([^-\s]+)/m, await print("panels", name)),
      width: Number(find(/ (\d+)x\d+ /, line)),
      height: Number(find(/ \d+x(\d+) /, line)),
      depth: find(/(\d+) levels/, line) === "2" ? 1 : 4,
      buses: find(/ levels +\S+ +(\w+(, \w+)*)/, line).split(", "),
    });
  }
  const imageHelp = await print("image", "--help");
  const catalog = {
    version: find(/gfx (\S+)/, await print("--version")),
    panels,
    fonts: find(/--font \S+\s+(\w+(, \w+)*), or /, await print("text", "--help")).split(", "),
    methods: find(/--dither (\S+)/, imageHelp).split("|"),
    fits: find(/--fit (\S+)/, imageHelp).split("|"),
  };
  engine.stop();
  return catalog;
}
