// gfx.js under Node has to do what the native command does: the same files, words and status.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { dejaVu, encoded, folderWith, microHei, native, photo, run } from "./support.js";
import { underNode, type Inputs, type Outcome } from "./support.js";

interface Effects extends Outcome {
  files: Record<string, Buffer>;
}

function effectsOf(program: string[], words: string[], inputs: Inputs, input?: Buffer): Effects {
  const folder = folderWith(inputs);
  const outcome = run([...program, ...words], folder, input);
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = names
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => [name, readFileSync(join(folder, name))] as const);
  return { ...outcome, files: Object.fromEntries(files) };
}

function expectSame(status: number, line: string, inputs: Inputs = {}, input?: Buffer): void {
  const expected = effectsOf(native, line.split(" "), inputs, input);
  assert.equal(expected.status, status, `${line}: ${expected.stderr}`);
  const actual = effectsOf(underNode, line.split(" "), inputs, input);
  assert.deepEqual({ ...actual, files: {} }, { ...expected, files: {} }, line);
  assert.deepEqual(Object.keys(actual.files), Object.keys(expected.files), line);
  for (const [name, contents] of Object.entries(expected.files)) {
    assert.ok(actual.files[name]?.equals(contents), `${line}: ${name} differs`);
  }
}

await test("fonts", () => {
  const web = "/usr/share/fonts/woff2/dejavu/DejaVuSans.woff2";
  expectSame(0, `font ${dejaVu} --size 13 --range latin1 --info --specimen a.png --out a.c`);
  expectSame(0, `font ${microHei}:1 --size 16 --bpp 4 --range gb2312-1 --out a.gfxf`);
  expectSame(0, `font ${microHei} --size 12 --range big5-common --out a.gfxf`);
  expectSame(0, `font ${web} cjk12 --size 12 --chars Aé温 --out a.c --header a.h`);
  expectSame(0, "font /usr/share/fonts/X11/misc/6x10.pcf.gz --range all --out 字.h");
});

await test("encodings, guessed and named", () => {
  const samples = {
    GBK: "系统设置，温度和湿度。镕",
    GB18030: "系统设置 € 𠀀 温度",
    BIG5: "系統設定，溫度和濕度。",
    CP932: "これは日本語の設定です。",
    "EUC-KR": "온도 설정",
    CP1251: "Настройки температуры",
    CP1252: "Température réglée à 5 €",
    "UTF-16": "温度 23°C",
  };
  for (const [encoding, text] of Object.entries(samples)) {
    const inputs = { "a.txt": encoded(text, encoding) };
    expectSame(0, "font cjk16 --range ascii --chars-from a.txt --out a.c", inputs);
    const named = `--file a.txt --encoding ${encoding}`;
    expectSame(0, `text ${named} --panel st7525-192x64 --out a.pgm`, inputs);
  }
  expectSame(0, "table gbk --out a.c");
});

await test("pictures", () => {
  for (const method of ["none", "bayer", "blue-noise", "floyd-steinberg", "atkinson", "best"]) {
    expectSame(0, `image ${photo} --size 90x50 --dither ${method} --gamma 1.3 --out a.c`);
  }
  const adjusted = "--auto-levels --sharpen 1 --local-contrast 1 --dither best";
  expectSame(0, `show ${photo} --panel st7528-160x100 ${adjusted} --out a.png --trace a.trace`);
  expectSame(0, "image - --size 40x40 --bpp 4 --out a.png", {}, readFileSync(photo));
});

await test("panels and traces", () => {
  const inputs = { "a.trace": "reset\nwait 9000\ncmd 0 a2 2f 24 81 28 af\ndata 0 ff 81\n" };
  expectSame(0, "panels");
  expectSame(0, "text 你好 --panel st7522-192x32 --stats");
  expectSame(0, "replay a.trace --panel st7565-128x64 --explain", inputs);
  expectSame(0, "learn a.trace --chip st7565 --size 128x64 --explain --out a.panel", inputs);
  expectSame(0, "tune --panel st7565-128x64 --keys up,up --out a.c");
});

await test("failures lose nothing", () => {
  const inputs = { "bad.ttf": "no font", "a.c": "old", "a.png": readFileSync(photo), "d/e": "" };
  expectSame(1, "font bad.ttf --size 12 --out a.c", inputs);
  expectSame(1, "font absent.ttf --size 12 --out a.c", inputs);
  expectSame(1, "font cjk16 --chars-from d --out a.c", inputs);
  expectSame(1, "font 6x10 --out absent/a.c", inputs);
  expectSame(1, "font 6x10 --out /dev/full/a.c", inputs);
  expectSame(1, "image a.png --out d/../a.png", inputs);
  expectSame(2, "font --colour");
  expectSame(0, "font 6x10 --out a.c", inputs);
});

// Linux takes each of these as one long name, which is enough to see how gfx.js divides them.
await test("a Windows path is divided at its backslashes", () => {
  const inputs = { "C:\\art\\logo.png": readFileSync(photo), "logo.png": readFileSync(photo) };
  const { files } = effectsOf(
    underNode,
    ["image", "C:\\art\\logo.png", "--out", "D:\\a\\b.c"],
    inputs,
  );
  const expected = effectsOf(native, ["image", "logo.png", "--out", "b.c"], inputs).files["b.c"];
  assert.ok(expected && files["D:\\a\\b.c"]?.equals(expected));

  const { stderr } = run([...underNode, "font", "C:\\fonts\\a.ttf", "--info"], folderWith());
  assert.equal(stderr, "gfx font: C:\\fonts\\a.ttf: No such file or directory\n");
});

await test("the command makes no system call that Emscripten would only pretend to do", () => {
  const module = new WebAssembly.Module(readFileSync("build-cross/web/runtime.wasm"));
  const calls = WebAssembly.Module.imports(module)
    .map(({ name }) => name)
    .filter((name) => /^(__syscall|fd_|environ_)/.test(name));
  // fdopen() makes the first two, and needs nothing from them.
  const known = /^(__syscall_(fcntl64|ioctl)|fd_(read|write|seek|close))$/;
  assert.ok(calls.includes("fd_read"));
  assert.deepEqual(
    calls.filter((name) => !known.test(name)),
    [],
    "add these to system.c",
  );
});

await test("the npm package installs, and compiles a font in a cross build", () => {
  const archive = readdirSync("build-web").find((name) => name.endsWith(".tgz")) ?? "";
  const cwd = folderWith({
    "package.json": '{"type": "module"}',
    "main.c": '#include "ui.h"\nconst void *font = &ui;\nconst char *text = "温度";\n',
    "CMakeLists.txt": `
      cmake_minimum_required(VERSION 3.21)
      project(app C)
      add_subdirectory("${resolve(".")}" gfx EXCLUDE_FROM_ALL)
      add_library(app OBJECT main.c)
      target_include_directories(app PRIVATE "${resolve("libgfx/include")}")
      gfx_add_font(app ui SOURCE cjk16 CHARS_FROM main.c)`,
  });
  const must = (program: string, ...words: string[]): string =>
    execFileSync(program, words, { cwd, encoding: "utf8" });
  must("npm", "install", "--offline", "--no-audit", resolve("build-web", archive));
  assert.equal(
    must("node_modules/.bin/gfx", "--version"),
    run([...native, "--version"], cwd).stdout,
  );

  const script = join(cwd, "node_modules/libgfx/gfx.js");
  must("chmod", "-x", script); // Windows cannot run it by itself either.
  const toolchain = resolve("cmake/toolchains/cortex-m0.cmake");
  must("cmake", "-B", "build", "--toolchain", toolchain, `-DGFX_COMMAND=${script}`);
  must("cmake", "--build", "build", "--target", "app", "gfx_font_6x10", "-j", "2");
  run([...native, "font", "cjk16", "--chars-from", "main.c", "--out", "ui.c"], cwd);
  const read = (path: string): string => readFileSync(join(cwd, path), "utf8");
  assert.equal(read("build/gfx_fonts/app/ui.c"), read("ui.c"));
});
