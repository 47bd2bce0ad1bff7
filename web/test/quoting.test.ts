import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { cString, shellWord } from "../page/quoting.js";
import { folderWith } from "./support.js";

const awkward = `it's "$HOME" \`id\` \\ ??/ */ %d !x\n\t7温𠀀`;

await test("a word comes through sh as it was", () => {
  for (const word of [awkward, "", "a b", "~", "*", "plain.c"]) {
    const line = `printf '[%s]' ${shellWord(word, "sh")}`;
    assert.equal(execFileSync("sh", ["-c", line], { encoding: "utf8" }), `[${word}]`);
  }
});

await test("PowerShell's lists, numbers and quotes are quoted", () => {
  const words = ["--size", "128x64", "a,b", "0x10", "$x", "it's", "it’s", "@a", "ui.c"];
  assert.equal(
    words.map((word) => shellWord(word, "PowerShell")).join(" "),
    "--size 128x64 'a,b' '0x10' '$x' 'it''s' 'it’’s' '@a' ui.c",
  );
});

await test("a string comes through C as it was", () => {
  const source = `#include <stdio.h>\nint main(void) { fputs(${cString(awkward)}, stdout); }`;
  const cwd = folderWith({ "a.c": source });
  execFileSync("cc", ["-std=c11", "-Wall", "-Werror", "a.c"], { cwd });
  assert.equal(execFileSync(join(cwd, "a.out"), { encoding: "utf8" }), awkward);
});
