// What the page asks of its worker. Each request gets one result, in order.

export type Files = ReadonlyMap<string, Blob>;

export type Request =
  | { kind: "command"; words: string[]; files: Files }
  | { kind: "demo"; name: string; panel: string; out: string; files: Files }
  | { kind: "keys"; keys: string };

export interface Result {
  status: number;
  output: string;
  messages: string;
  files: Files;
}
