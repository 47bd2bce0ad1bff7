// What the tests share. scripts/test-web runs them from the project's root.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

export const site = resolve("build-web/site");
export const nativeFolder = resolve("build-cross/host/bin");
export const native = [join(nativeFolder, "gfx")];
export const underNode = [process.execPath, join(site, "gfx.js")];

export const dejaVu = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";
export const microHei = "/usr/share/fonts/truetype/wqy/wqy-microhei.ttc";
export const photo = resolve("docs/images/picture-st7528.png");

export type Inputs = Record<string, Buffer | string>;

const scratch = mkdtempSync(join(tmpdir(), "gfx-web-"));
process.on("exit", () => {
  rmSync(scratch, { recursive: true });
});

export function folderWith(inputs: Inputs = {}): string {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [name, contents] of Object.entries(inputs)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

export function encoded(text: string, encoding: string): Buffer {
  return execFileSync("iconv", ["-f", "UTF-8", "-t", encoding], { input: text });
}

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export function run([program = "", ...words]: string[], cwd: string, input?: Buffer): Outcome {
  const { status, stdout, stderr } = spawnSync(program, words, { cwd, input, encoding: "utf8" });
  return { status, stdout, stderr };
}
