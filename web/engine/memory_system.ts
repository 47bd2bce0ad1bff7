// Files in memory, for the page. A path is only a name: there are no folders.
import { fail, type FileFacts, type System } from "./system.js";

type Bytes = Uint8Array<ArrayBuffer>;

interface StoredFile {
  identity: number;
  given?: Bytes;
  written: Bytes[];
}

const regularFile = 0o100644;

export class MemorySystem implements System {
  readonly variables = {};
  readonly processId = 1;
  private readonly files = new Map<string, StoredFile>();
  private readonly streams = new Map<number, { file: StoredFile; position: number }>();
  private nextNumber = 3;

  constructor(given: Iterable<[string, Bytes]>) {
    for (const descriptor of [0, 1, 2]) {
      this.streams.set(descriptor, { file: { identity: descriptor, written: [] }, position: 0 });
    }
    for (const [path, bytes] of given) {
      this.files.set(path, { identity: this.nextNumber++, given: bytes, written: [] });
    }
  }

  /** What has been written to a standard stream since the last call. */
  takeText(descriptor: 1 | 2): Promise<string> {
    return new Blob(this.stream(descriptor).file.written.splice(0)).text();
  }

  /** The files that have been written since the last call. */
  takeFiles(): Map<string, Blob> {
    const taken = new Map<string, Blob>();
    for (const [path, file] of this.files) {
      if (!file.given) {
        taken.set(path, new Blob(file.written, { type: path.endsWith(".png") ? "image/png" : "" }));
        this.files.delete(path);
      }
    }
    return taken;
  }

  open(path: string, mode: string): number {
    if (mode.includes("x") && this.files.has(path)) {
      fail("EEXIST");
    }
    if (mode.includes("w")) {
      this.files.set(path, { identity: this.nextNumber++, written: [] });
    }
    this.streams.set(this.nextNumber, { file: this.file(path), position: 0 });
    return this.nextNumber++;
  }

  read(descriptor: number, into: Uint8Array): number {
    const stream = this.stream(descriptor);
    const part = stream.file.given?.subarray(stream.position, stream.position + into.length) ?? [];
    into.set(part);
    stream.position += part.length;
    return part.length;
  }

  write(descriptor: number, bytes: Uint8Array): number {
    this.stream(descriptor).file.written.push(bytes.slice());
    return bytes.length;
  }

  close(descriptor: number): void {
    this.streams.delete(descriptor);
  }

  setMode(descriptor: number): void {
    this.stream(descriptor);
  }

  describe(path: string): FileFacts {
    const { identity, given } = this.file(path);
    return { identity, mode: regularFile, size: given?.length ?? 0 };
  }

  access(path: string): void {
    this.file(path);
  }

  resolve(path: string): string {
    return path;
  }

  rename(from: string, to: string): void {
    const file = this.file(from);
    this.files.delete(from);
    this.files.set(to, file);
  }

  remove(path: string): void {
    this.files.delete(path);
  }

  private file(path: string): StoredFile {
    return this.files.get(path) ?? fail("ENOENT");
  }

  private stream(descriptor: number): { file: StoredFile; position: number } {
    return this.streams.get(descriptor) ?? fail("EBADF");
  }
}
