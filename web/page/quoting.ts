// Users' text as it has to be written in a shell or in C, so that it stays text there.

export type Shell = "sh" | "PowerShell";

export function shellWord(word: string, shell: Shell): string {
  if (shell === "sh") {
    return /^[\w+,./:=@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  }
  // PowerShell reads a comma as a list, 0x10 as a number, and curly quotes as plain ones.
  const isPlain = /^(--[\w-]+|[A-Za-z_][\w+./-]*|[1-9]\d*(x\d+)?)$/.test(word);
  return isPlain ? word : `'${word.replace(/['‘’‚‛]/g, "$&$&")}'`;
}

export function cString(text: string): string {
  const escaped = text
    .replace(/["\\]|(?<=\?)\?/g, "\\$&")
    .replaceAll("\n", "\\n")
    .replace(/[^ -~\u0080-\uffff]/g, (c) => `\\${c.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return `"${escaped}"`;
}
