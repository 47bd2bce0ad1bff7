// The user's own files and terminal, under Node.
import { codeOf, Key, type FileFacts, type System, type Terminal } from "./system.js";

const controlC = 3;
const pollMilliseconds = 5;

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** A pipe or a terminal may not block, but C expects it to. Undefined if the time runs out. */
function whenReady(move: () => number, milliseconds = Infinity): number | undefined {
  for (const start = Date.now(); ; ) {
    try {
      return move();
    } catch (error) {
      if (codeOf(error) === "EOF") {
        return 0; // How a pipe ends on Windows.
      }
      if (codeOf(error) !== "EAGAIN") {
        throw error;
      }
    }
    if (Date.now() - start >= milliseconds) {
      return undefined;
    }
    sleep(pollMilliseconds);
  }
}

export async function nodeSystem(): Promise<System> {
  // Not at the top, since a page's worker loads this file too.
  const fs = await import("node:fs");
  const { isatty } = await import("node:tty");
  const identities = new Map<string, number>();
  const decoders = [new TextDecoder(), new TextDecoder()];
  const typed: number[] = [];
  const streamOf = (descriptor: number): NodeJS.WriteStream =>
    descriptor === 2 ? process.stderr : process.stdout;

  const terminal: Terminal = {
    size: (descriptor) => (isatty(descriptor) ? streamOf(descriptor) : undefined),
    setRaw(isRaw) {
      process.stdin.setRawMode(isRaw);
    },
    awaitKey(milliseconds) {
      if (typed.length === 0) {
        const bytes = new Uint8Array(64);
        const count = whenReady(() => fs.readSync(0, bytes), milliseconds);
        if (count === undefined) {
          return Key.None;
        }
        typed.push(...bytes.subarray(0, count));
      }
      return typed[0] === controlC ? Key.Interrupt : Key.Waiting;
    },
    sleep,
  };

  return {
    variables: process.env,
    processId: process.pid,
    terminal,
    open: (path, mode) => fs.openSync(path, mode.replace("b", "")),
    read(descriptor, into): number {
      if (descriptor === 0 && typed.length > 0) {
        const part = typed.splice(0, into.length);
        into.set(part);
        return part.length;
      }
      return whenReady(() => fs.readSync(descriptor, into)) ?? 0;
    },
    write(descriptor, bytes): number {
      const decoder = decoders[descriptor - 1];
      if (decoder && isatty(descriptor)) {
        // A Windows console would show bytes in its own code page, so it is given text.
        streamOf(descriptor).write(decoder.decode(bytes, { stream: true }));
        return bytes.length;
      }
      try {
        return whenReady(() => fs.writeSync(descriptor, bytes)) ?? 0;
      } catch (error) {
        if (codeOf(error) === "EPIPE") {
          process.exit(141); // As quietly as SIGPIPE, which Node ignores.
        }
        throw error;
      }
    },
    close: fs.closeSync,
    setMode: fs.fchmodSync,
    describe(path): FileFacts {
      const { dev, ino, mode, size } = fs.statSync(path, { bigint: true });
      // Some drives on Windows number no files.
      const key = ino ? `${dev}:${ino}` : fs.realpathSync(path);
      const identity = identities.get(key) ?? identities.size;
      identities.set(key, identity);
      return { identity, mode: Number(mode), size: Number(size) };
    },
    access: fs.accessSync,
    resolve: (path) => fs.realpathSync(path),
    rename: fs.renameSync,
    remove: fs.unlinkSync,
  };
}
