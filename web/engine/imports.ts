// Turns the calls of system.c, and the C library's reads and writes, into those of a System.
import { errnoOf, fail, type System, type Terminal } from "./system.js";

type Calls = Record<string, (...values: number[]) => number>;

export class Exit extends Error {
  constructor(readonly status: number) {
    super(`exit status ${status}`);
  }
}

/** The program's memory, whose buffer is replaced whenever it grows. */
export class Memory {
  constructor(private readonly current: () => Uint8Array) {}

  bytes(address: number, size: number): Uint8Array {
    return this.current().subarray(address, address + size);
  }

  word(address: number): number {
    return new DataView(this.current().buffer).getUint32(address, true);
  }

  setWords(address: number, words: number[]): number {
    const view = new DataView(this.current().buffer);
    words.forEach((word, i) => {
      view.setUint32(address + 4 * i, word, true);
    });
    return 0;
  }

  text(address: number): string {
    const all = this.current();
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(
      all.subarray(address, all.indexOf(0, address)),
    );
  }

  setText(address: number, size: number, text: string): number {
    const bytes = new TextEncoder().encode(`${text}\0`);
    this.bytes(address, size).set(bytes.length <= size ? bytes : fail("ENAMETOOLONG"));
    return 0;
  }
}

/** Makes each call return 0 in place of nothing, and `sign` times the errno if it fails. */
function withErrnos(sign: 1 | -1, calls: Record<string, (...values: number[]) => unknown>): Calls {
  return Object.fromEntries(
    Object.entries(calls).map(([name, call]) => [
      name,
      (...values: number[]): number => {
        try {
          return Number(call(...values) ?? 0);
        } catch (error) {
          return sign * errnoOf(error);
        }
      },
    ]),
  );
}

export function systemCalls(system: System, memory: Memory): Calls {
  const terminal = (): Terminal => system.terminal ?? fail("ENOTTY");
  return withErrnos(-1, {
    open: (path, mode) => system.open(memory.text(path), memory.text(mode)),
    describe(path, facts) {
      const { identity, mode, size } = system.describe(memory.text(path));
      memory.setWords(facts, [identity, mode, Math.min(size, 0xffffffff)]);
    },
    access(path, mode) {
      system.access(memory.text(path), mode);
    },
    resolve: (path, to, size) => memory.setText(to, size, system.resolve(memory.text(path))),
    rename(from, to) {
      system.rename(memory.text(from), memory.text(to));
    },
    remove(path) {
      system.remove(memory.text(path));
    },
    set_mode(descriptor, mode) {
      system.setMode(descriptor, mode);
    },
    variable: (name, to, size) =>
      memory.setText(to, size, system.variables[memory.text(name)] ?? fail("ENOENT")),
    process_id: () => system.processId,
    terminal(descriptor, facts) {
      const { columns, rows } = terminal().size(descriptor) ?? fail("ENOTTY");
      memory.setWords(facts, [columns, rows]);
    },
    set_raw(isRaw) {
      terminal().setRaw(isRaw !== 0);
    },
    await_key: (milliseconds) => terminal().awaitKey(milliseconds),
    sleep(milliseconds) {
      terminal().sleep(milliseconds);
    },
    exit(status) {
      throw new Exit(status);
    },
  });
}

export function streamCalls(system: System, memory: Memory): Calls {
  // Moves only the first part that is not empty. The C library comes back for the rest.
  const transfer =
    (move: (descriptor: number, bytes: Uint8Array) => number) =>
    (descriptor: number, parts: number, count: number, moved: number): number => {
      const part = Array.from({ length: count }, (_, i) =>
        memory.bytes(memory.word(parts + 8 * i), memory.word(parts + 8 * i + 4)),
      ).find((bytes) => bytes.length > 0);
      return memory.setWords(moved, [part ? move(descriptor, part) : 0]);
    };
  return withErrnos(1, {
    fd_read: transfer((descriptor, into) => system.read(descriptor, into)),
    fd_write: transfer((descriptor, bytes) => system.write(descriptor, bytes)),
    fd_seek: () => fail("ESPIPE"),
    fd_close(descriptor) {
      system.close(descriptor);
    },
  });
}
