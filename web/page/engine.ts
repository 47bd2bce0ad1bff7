// The page's side of a worker that runs gfx.js.
import type { Files, Request, Result } from "../engine/protocol.js";

declare const gfxEngine: () => void;

export class Stopped extends Error {}

let script: string | undefined;

export class Engine {
  private worker: Worker | undefined;
  private waiting: { resolve(result: Result): void; reject(error: Error): void }[] = [];

  ask(request: Request): Promise<Result> {
    return new Promise((resolve, reject) => {
      (this.worker ??= this.start()).postMessage(request);
      this.waiting.push({ resolve, reject });
    });
  }

  command(words: string[], files: Files = new Map()): Promise<Result> {
    return this.ask({ kind: "command", words, files });
  }

  /** Ends the work in hand, whose promises fail with `reason`. The next request starts afresh. */
  stop(reason: Error = new Stopped()): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const request of this.waiting.splice(0)) {
      request.reject(reason);
    }
  }

  private start(): Worker {
    script ??= URL.createObjectURL(
      new Blob([`(${gfxEngine.toString()})()`], { type: "text/javascript" }),
    );
    const worker = new Worker(script);
    worker.onmessage = ({ data }: MessageEvent<Result>): void => {
      if (worker === this.worker) {
        this.waiting.shift()?.resolve(data);
      }
    };
    worker.onerror = (event): void => {
      this.stop(new Error(event.message));
    };
    return worker;
  }
}
