// One run of the command, or of a demo. Each has fresh memory, as a process has.
import createRuntime, { type Runtime } from "gfx-runtime";
import wasm from "gfx-runtime.wasm";
import { Exit, Memory, streamCalls, systemCalls } from "./imports.js";
import type { System } from "./system.js";

let compiled: Promise<WebAssembly.Module> | undefined;

function statusOf(call: () => number): number {
  try {
    return call();
  } catch (error) {
    if (error instanceof Exit) {
      return error.status;
    }
    throw error;
  }
}

export class Program {
  private constructor(
    private readonly runtime: Runtime,
    private readonly memory: Memory,
  ) {}

  static async load(system: System): Promise<Program> {
    const module = await (compiled ??= WebAssembly.compile(wasm));
    const memory = new Memory(() => runtime.HEAPU8);
    const runtime = await new Promise<Runtime>((resolve, reject) => {
      createRuntime({
        instantiateWasm(imports, receive) {
          WebAssembly.instantiate(module, {
            ...imports,
            system: systemCalls(system, memory),
            wasi_snapshot_preview1: {
              ...imports.wasi_snapshot_preview1,
              ...streamCalls(system, memory),
            },
          }).then(receive, reject);
          return {};
        },
      }).then(resolve, reject);
    });
    return new Program(runtime, memory);
  }

  /** These return an exit status. */
  command(words: string[]): number {
    const addresses = [...["gfx", ...words].map((word) => this.store(word)), 0];
    const list = this.runtime._malloc(4 * addresses.length);
    this.memory.setWords(list, addresses);
    return statusOf(() => this.runtime.___wrap_exit(this.runtime._main(words.length + 1, list)));
  }

  startDemo(name: string, panel: string, out: string): number {
    return statusOf(() =>
      this.runtime._demo_start(this.store(name), this.store(panel), this.store(out)),
    );
  }

  pressKeys(keys: string): number {
    const address = this.store(keys);
    const status = statusOf(() => this.runtime._demo_press(address));
    this.runtime._free(address);
    return status;
  }

  private store(text: string): number {
    const size = 3 * text.length + 1;
    const address = this.runtime._malloc(size);
    this.memory.setText(address, size, text);
    return address;
  }
}
