// What the command needs of the world around it. Node provides it, and so does a page's memory.

export interface FileFacts {
  identity: number; // The same for all the names of one file.
  mode: number;
  size: number;
}

export enum Key {
  None,
  Waiting,
  Interrupt,
}

export interface Terminal {
  size(descriptor: number): { columns: number; rows: number } | undefined;
  setRaw(isRaw: boolean): void;
  awaitKey(milliseconds: number): Key;
  sleep(milliseconds: number): void;
}

/** A call fails by throwing an error whose `code` is a name such as "ENOENT". */
export interface System {
  /** `mode` is that of fopen(). */
  open(path: string, mode: string): number;
  read(descriptor: number, into: Uint8Array): number;
  write(descriptor: number, bytes: Uint8Array): number;
  close(descriptor: number): void;
  setMode(descriptor: number, mode: number): void;
  describe(path: string): FileFacts;
  access(path: string, mode: number): void;
  resolve(path: string): string;
  rename(from: string, to: string): void;
  remove(path: string): void;
  readonly variables: Readonly<Record<string, string | undefined>>;
  readonly processId: number;
  readonly terminal?: Terminal;
}

// The numbers are WASI's.
const errnos = {
  EACCES: 2,
  EBADF: 8,
  EBUSY: 10,
  EDQUOT: 19,
  EEXIST: 20,
  EFBIG: 22,
  EINVAL: 28,
  EIO: 29,
  EISDIR: 31,
  ELOOP: 32,
  EMFILE: 33,
  ENAMETOOLONG: 37,
  ENOENT: 44,
  ENOSPC: 51,
  ENOTDIR: 54,
  ENOTTY: 59,
  EPERM: 63,
  EPIPE: 64,
  EROFS: 69,
  ESPIPE: 70,
};

export function fail(code: keyof typeof errnos): never {
  throw Object.assign(new Error(code), { code });
}

export function codeOf(error: unknown): unknown {
  return typeof error === "object" && error !== null && "code" in error ? error.code : undefined;
}

/** An error with no code is a fault in this program, and is thrown on. */
export function errnoOf(error: unknown): number {
  const code = codeOf(error);
  if (typeof code !== "string") {
    throw error;
  }
  return code in errnos ? errnos[code as keyof typeof errnos] : errnos.EIO;
}
