// A place to drop or choose files, with the list of those that it holds.
import { announceChange, box, button, element } from "./dom.js";
import { saying, type Phrase } from "./language.js";

const largestMebibytes = 256;

export class FilePicker {
  readonly view: HTMLElement;
  /** By the path that the command is given. */
  readonly files = new Map<string, Blob>();
  private readonly input: HTMLInputElement;
  private readonly list = element("ul", { class: "files" });
  private readonly problems = element("div", { class: "message failure", role: "alert" });
  private readonly dates = new Map<string, number>();

  constructor(name: string, invitation: Phrase, takesSeveral: boolean) {
    this.input = element("input", { type: "file", name, class: "unseen" });
    this.input.multiple = takesSeveral;
    this.input.addEventListener("input", (event) => {
      event.stopPropagation(); // The tab hears of it once the files are read.
      void this.add([...(this.input.files ?? [])]);
      this.input.value = "";
    });
    const zone = element("label", { class: "drop" }, this.input, invitation);
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      zone.addEventListener(type, (event) => {
        event.preventDefault();
        zone.classList.toggle("over", type === "dragover");
        if (type === "drop") {
          void this.add([...(event.dataTransfer?.files ?? [])]);
        }
      });
    }
    this.view = box("picker", zone, this.list, this.problems);
  }

  async add(files: File[]): Promise<void> {
    this.problems.replaceChildren();
    for (const file of this.input.multiple ? files : files.slice(0, 1)) {
      if (file.size > largestMebibytes << 20) {
        const limit = `${largestMebibytes} MiB`;
        this.refuse(file, [`is larger than ${limit}`, `超过 ${limit}`]);
        continue;
      }
      try {
        // A copy, because a File can no longer be read once it is edited.
        this.keep(file, new Blob([await file.arrayBuffer()]));
      } catch {
        this.refuse(file, ["cannot be read. Is it a folder?", "无法读取。这是文件夹吗？"]);
      }
    }
    this.showFiles();
  }

  private refuse(file: File, reason: Phrase): void {
    this.problems.append(element("p", {}, `${file.name}: `, reason));
  }

  /** Two folders can each have a main.c, so another file of one name is kept beside the first. */
  private keep(file: File, contents: Blob): void {
    if (!this.input.multiple) {
      this.files.clear();
    }
    const isTaken = (path: string): boolean =>
      this.files.has(path) &&
      (this.dates.get(path) !== file.lastModified || this.files.get(path)?.size !== file.size);
    let path = file.name.startsWith("-") ? `./${file.name}` : file.name;
    for (let copy = 2; isTaken(path); copy++) {
      path = `${copy}/${file.name}`;
    }
    this.files.set(path, contents);
    this.dates.set(path, file.lastModified);
  }

  private showFiles(): void {
    this.list.replaceChildren(
      ...[...this.files.keys()].map((path) => {
        const remove = button("×", () => {
          this.files.delete(path);
          this.input.focus();
          this.showFiles();
        });
        saying(remove, [`Remove ${path}`, `移除 ${path}`], "aria-label");
        return element("li", {}, element("bdi", {}, path), remove);
      }),
    );
    announceChange(this.view);
  }
}
