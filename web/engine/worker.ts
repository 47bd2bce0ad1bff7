import { MemorySystem } from "./memory_system.js";
import { Program } from "./program.js";
import type { Request, Result } from "./protocol.js";

let running: { system: MemorySystem; program: Program } | undefined;

async function answer(request: Request): Promise<Result> {
  if (request.kind !== "keys") {
    const given = new Map<string, Uint8Array<ArrayBuffer>>();
    for (const [path, blob] of request.files) {
      given.set(path, new Uint8Array(await blob.arrayBuffer()));
    }
    const system = new MemorySystem(given);
    running = { system, program: await Program.load(system) };
  }
  if (!running) {
    throw new Error("no demo is running");
  }
  const { system, program } = running;
  const status =
    request.kind === "command"
      ? program.command(request.words)
      : request.kind === "demo"
        ? program.startDemo(request.name, request.panel, request.out)
        : program.pressKeys(request.keys);
  const [output, messages] = await Promise.all([system.takeText(1), system.takeText(2)]);
  return { status, output, messages, files: system.takeFiles() };
}

export function serve(): void {
  let queue = Promise.resolve();
  self.onmessage = ({ data }: MessageEvent<Request>): void => {
    queue = queue.then(async () => {
      const result = await answer(data).catch((error: unknown): Result => ({
        status: 1,
        output: "",
        messages: `gfx: ${String(error)}\n`,
        files: new Map(),
      }));
      self.postMessage(result);
    });
  };
}
