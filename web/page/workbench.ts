// A tab's frame: a form on one side, and on the other the results, made again after each change.
import type { Files, Result } from "../engine/protocol.js";
import { box, button, element, nodesOf, type Child } from "./dom.js";
import { Engine, Stopped } from "./engine.js";
import { saying, translateAll } from "./language.js";
import { commandLine, message } from "./results.js";

/** Ending a worker costs about this much, so quicker work is left to finish. */
const patienceMilliseconds = 400;

export interface Tab {
  view: HTMLElement;
  setVisible(isVisible: boolean): void;
}

export interface Output extends Result {
  file(name: string): Blob;
}

/** One making of the results. Its commands throw once it is out of date. */
export interface Job {
  /** Says how many commands there will be, for the progress bar. */
  plan(commands: number): void;
  /** A failure ends the job, and its message takes the place of the results. */
  run(words: string[], files?: Files): Promise<Output>;
  /** Leaves a failure to the caller. */
  attempt(words: string[], files?: Files): Promise<Output>;
  show(...results: Child[]): void;
}

class Failure extends Error {
  constructor(
    readonly words: string[],
    messages: string,
  ) {
    super(messages);
  }
}

export function layout(form: Child[], ...results: Child[]): HTMLElement {
  return box("workbench", box("form", ...form), box("outcome", ...results));
}

export class Workbench implements Tab {
  readonly view: HTMLElement;
  private readonly engine = new Engine();
  private readonly results = box("results");
  private readonly bar = saying(element("progress"), ["Progress", "进度"], "aria-label");
  private readonly seconds = element("span");
  private readonly progress: HTMLElement;
  private isVisible = false;
  private isBusy = false;
  private isOutOfDate = true;
  private commandStart = 0;

  /** `stage` stands above the results and outlives them, so it can hold controls. */
  constructor(
    form: Child[],
    private readonly make: (job: Job) => Promise<void>,
    stage?: HTMLElement,
  ) {
    const stop = (): void => {
      this.engine.stop();
    };
    const stopButton = button(["Stop", "停止"], stop, "small");
    this.progress = box("progress", ["Working", "正在处理"], this.bar, this.seconds, stopButton);
    this.view = layout(form, this.progress, stage, this.results);
    this.view.addEventListener("input", () => {
      this.refresh();
    });
  }

  setVisible(isVisible: boolean): void {
    this.isVisible = isVisible;
    void this.work();
  }

  private refresh(): void {
    this.isOutOfDate = true;
    this.results.inert = true; // Nobody should download the file of the settings before.
    void this.work();
  }

  private async work(): Promise<void> {
    if (this.isBusy || !this.isVisible || !this.isOutOfDate) {
      return;
    }
    this.isBusy = true;
    this.view.setAttribute("aria-busy", "true");
    const start = performance.now();
    const watch = setInterval(() => {
      this.seconds.textContent = `${((performance.now() - start) / 1000).toFixed(1)} s`;
      this.progress.classList.toggle("shown", performance.now() - start > patienceMilliseconds);
      if (this.isOutOfDate && performance.now() - this.commandStart > patienceMilliseconds) {
        this.engine.stop();
      }
    }, 100);
    do {
      await this.makeOnce();
    } while (this.needsMore());
    clearInterval(watch);
    this.progress.classList.remove("shown");
    this.view.setAttribute("aria-busy", "false");
    this.isBusy = false;
  }

  private needsMore(): boolean {
    return this.isOutOfDate && this.isVisible;
  }

  private async makeOnce(): Promise<void> {
    this.isOutOfDate = false;
    this.bar.removeAttribute("value");
    try {
      await this.make(this.job());
    } catch (error) {
      this.showError(error);
    }
  }

  private showError(error: unknown): void {
    if (error instanceof Failure) {
      this.show([message(error.message, "failure"), commandLine("gfx", error.words)]);
    } else if (error instanceof Stopped) {
      const again = (): void => {
        this.refresh();
      };
      this.show([
        box("stopped", ["Stopped.", "已停止。"], button(["Run again", "重新运行"], again)),
      ]);
    } else {
      this.show([message(String(error), "failure")]);
    }
  }

  private show(results: Child[]): void {
    if (!this.isOutOfDate) {
      for (const image of this.results.querySelectorAll("img")) {
        URL.revokeObjectURL(image.src);
      }
      this.results.replaceChildren(...nodesOf(results));
      this.results.inert = false;
      translateAll();
    }
  }

  private job(): Job {
    const attempt = async (words: string[], files?: Files): Promise<Output> => {
      this.commandStart = performance.now();
      const result = await this.engine.command(words, files);
      if (this.isOutOfDate) {
        throw new Stopped();
      }
      this.bar.value++;
      const file = (name: string): Blob => {
        const found = result.files.get(name);
        if (!found) {
          throw new Error(`gfx wrote no ${name}`);
        }
        return found;
      };
      return { ...result, file };
    };
    return {
      attempt,
      run: async (words, files): Promise<Output> => {
        const output = await attempt(words, files);
        if (output.status !== 0) {
          throw new Failure(words, output.messages);
        }
        return output;
      },
      plan: (commands): void => {
        this.bar.max = commands;
      },
      show: (...results): void => {
        this.show(results);
      },
    };
  }
}
