// Drives the page in Chromium. Its downloads have to be the native command's, byte for byte.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { chromium, type BrowserContextOptions } from "playwright-core";
import { dejaVu, encoded, microHei, native, photo, run } from "./support.js";
import { Visit } from "./visit.js";

const tabs = ["text", "font", "picture", "module", "demos"];
const markup = `<img src=x onerror="alert('x')"> & $HOME`;

const browser = await chromium.launch({
  executablePath: process.env.GFX_CHROMIUM,
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"],
});

async function visiting(
  name: string,
  tab: string,
  act: (visit: Visit) => Promise<void>,
  options: BrowserContextOptions = {},
): Promise<void> {
  await test(name, async () => {
    const visit = await Visit.open(browser, tab, options);
    try {
      await act(visit);
      assert.deepEqual(visit.faults, []);
    } finally {
      await visit.page.close();
    }
  });
}

await visiting("text on a panel, with its bytes", "text", async (visit) => {
  const listed = run([...native, "panels"], visit.folder).stdout.match(/^\S+/gm) ?? [];
  const offered = await visit.control("panel").locator("option").allInnerTexts();
  assert.deepEqual(offered.sort(), listed.sort());

  await visit.set({ panel: "st7528-160x100", text: "-5°C 温度\n第二行", font: "cjk12" });
  await visit.set({ bus: "i2c", rotate: "90" });
  const line =
    "gfx text --panel st7528-160x100 --font cjk12 --bus i2c --rotate 90 " +
    "--trace text.trace --out text.png -- '-5°C 温度\n第二行'";
  await visit.expectDownload("text.png", line);
  await visit.expectDownload("text.trace", line);
  await visit.expectPicture(".screen img", visit.natively(line, "text.png"));
  assert.equal(await visit.text(".wide"), visit.natively(line, "text.trace").toString().trimEnd());
  await visit.expectUsageToBuild();
  await visit.set({ wire: "explained" });
  assert.match(await visit.text(".wide"), /Pulse on the reset pin/);
});

await visiting("a bundled font, with sources in several encodings", "font", async (visit) => {
  await visit.set({ chars: "℃𠀀" });
  await visit.give("source-files", {
    "gbk.c": encoded('const char *s = "系统设置，温度和湿度"; // 注释', "GBK"),
    "big5.txt": encoded("中文的大小和今天的日期。", "BIG5"),
    "wide.txt": encoded("返回菜单", "UTF-16"),
  });
  const sources = "--chars-from gbk.c --chars-from big5.txt --chars-from wide.txt";
  const line = `gfx font cjk16 --range ascii --chars ℃𠀀 ${sources} --out ui_font.c`;
  await visit.expectDownload("ui_font.c", line);
  await visit.expectUsageToBuild("ui_font.c");
  assert.match(await visit.text(".notice"), /gbk\.c: .*GBK[^]*lacks 1 character: U\+20000/);
  const bytes = visit.natively(line.replace(/\.c$/, ".gfxf"), "ui_font.gfxf").length;
  assert.match(await visit.text(".facts"), new RegExp(`flash\\s+${bytes}\\s[^]*Missing\\s+1\\s`));
  const specimen = visit.natively(`${line} --specimen sheet.png`, "sheet.png");
  await visit.expectPicture(".specimen img", specimen);
});

await visiting("fonts of the user's, merged", "font", async (visit) => {
  await visit.give("font-files", {
    "a.ttf": readFileSync(dejaVu),
    "黑.ttc": readFileSync(microHei),
  });
  await visit.give("source-files", { "-ru.txt": encoded("Меню", "KOI8-R") });
  await visit.set({ size: "14", bpp: "4", chars: "温度", "tabular-digits": true, name: "big" });
  await visit.tab.getByRole("button", { name: "Remove ./-ru.txt" }).click();
  await visit.give("source-files", { "ru.txt": encoded("Меню", "CP1251") });
  await visit.set({ encoding: "CP1251", format: "h" });
  await visit.expectDownload(
    "big.h",
    "gfx font a.ttf 黑.ttc --size 14 --bpp 4 --range ascii --chars 温度Меню --tabular-digits " +
      "--out big.h",
  );
  await visit.expectUsageToBuild();
});

await visiting("long work shows progress, and can be stopped", "font", async (visit) => {
  await visit.give("font-files", { "a.ttc": readFileSync(microHei) });
  await visit.control("size").fill("64");
  await visit.control("range").fill("gbk");
  await visit.tab.getByRole("progressbar").waitFor();
  await visit.tab.getByRole("button", { name: "Stop" }).click();
  await visit.tab.getByRole("button", { name: "Run again" }).waitFor();
  await visit.set({ range: "", size: "12", chars: "" });
  await visit.expectDownload("ui_font.c", "gfx font a.ttc --size 12 --out ui_font.c");
});

await visiting("a picture, by each method", "picture", async (visit) => {
  await visit.give("picture", { "photo.png": readFileSync(photo) });
  await visit.set({ panel: "ssd1306-128x64", fit: "cover", gamma: "1.4", invert: true });
  const options = "photo.png --panel ssd1306-128x64 --fit cover --gamma 1.4 --invert";
  for (const method of ["bayer", "best"]) {
    const tile = `.tile:has([value=${method}])`;
    await visit.tab.locator(tile).click();
    await visit.settle();
    const chosen = `${options} --dither ${method}`;
    await visit.expectDownload("picture.c", `gfx image ${chosen} --out picture.c`);
    await visit.expectPicture(
      `${tile} img`,
      visit.natively(`gfx show ${chosen} --out a.png`, "a.png"),
    );
  }
  await visit.expectUsageToBuild("picture.c");
});

await visiting("a module, from code and from a trace", "module", async (visit) => {
  const code =
    "write_com(0x8D); write_com(0x14);\nwrite_com(0x81); write_com(0x55);\nwrite_com(0xAF);";
  writeFileSync(join(visit.folder, "start-up.txt"), code);
  await visit.set({ chip: "ssd1306", height: "32", code });
  const line = "gfx learn start-up.txt --chip ssd1306 --size 128x32 --out my_panel";
  await visit.expectDownload("my_panel.c", `${line}.c`);
  await visit.expectUsageToBuild("my_panel.c");
  assert.deepEqual(
    await visit.download("my_panel.panel"),
    visit.natively(`${line}.panel`, "my_panel.panel"),
  );
  assert.match(await visit.text(".explanation"), /2 +81 55 +.*contrast 85/);
  assert.match(await visit.text(".report"), /^ssd1306 128x32, learnt from/);

  await visit.tab.getByRole("button", { name: "other tabs" }).click();
  await visit.switchTo("text");
  await visit.set({ text: "A" });
  await visit.expectDownload("text.trace", "gfx text A --panel my_panel.panel --trace text.trace");

  await visit.switchTo("module");
  const png = visit.natively("gfx text 好 --panel ssd1306-128x32 --trace t --out a.png", "a.png");
  await visit.give("start-up", { "bus.trace": readFileSync(join(visit.folder, "t")) });
  await visit.expectPicture(".screen img", png);
});

await visiting("the demos, by keys and by buttons", "text", async (visit) => {
  // With time stopped there are no ticks, so the keys alone decide the picture.
  await visit.page.clock.install({ time: 0 });
  await visit.page.clock.pauseAt(3600000);
  await visit.switchTo("demos");
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) {
    await visit.tab.locator(".screen").press(key);
  }
  const menu = "demo-menu --panel st7522-192x32 --keys down,down,ok --out demo.png";
  assert.equal(await visit.text(".command"), menu);
  await visit.expectPicture(".screen img", visit.natively(menu, "demo.png"));

  await visit.set({ demo: "meter" });
  for (const name of ["OK", "Down"]) {
    await visit.tab.getByRole("button", { name }).click();
  }
  const meter = visit.natively("demo-meter --keys ok,down --out demo.png", "demo.png");
  await visit.expectPicture(".screen img", meter);
});

await visiting("a bad file gets the command's message, as text", "text", async (visit) => {
  await visit.set({ text: markup });
  assert.ok((await visit.text(".command")).includes("<img src=x"));
  const cases = [
    ["font", "font-files", ["font", markup, "--size", "16", "--out", "a.c"]],
    ["picture", "picture", ["image", markup, "--out", "a.c"]],
    ["module", "start-up", ["learn", markup, "--chip", "st7565", "--size", "128x64"]],
  ] as const;
  for (const [tab, picker, words] of cases) {
    await visit.switchTo(tab);
    await visit.give(picker, { [markup]: "<b>neither font nor picture</b>" });
    const { status, stderr } = run([...native, ...words], visit.folder);
    assert.equal(status, 1);
    assert.equal(await visit.text(".results .failure"), stderr.trimEnd());
    assert.equal(await visit.tab.getByRole("button", { name: "Download" }).count(), 0);
  }
  assert.equal(await visit.page.locator("img[onerror], b").count(), 0);
});

await visiting("dropped files of one name are all kept", "font", async (visit) => {
  await visit.set({ chars: "" });
  for (const text of ["温", "度量"]) {
    const dataTransfer = await visit.page.evaluateHandle((contents) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([contents], "a.txt"));
      return transfer;
    }, text);
    await visit.tab.locator(".drop").last().dispatchEvent("drop", { dataTransfer });
  }
  await visit.tab.getByText("--chars-from a.txt --chars-from 2/a.txt").waitFor();
  const line = "gfx font cjk16 --range ascii --chars 温度量 --out ui_font.c";
  assert.deepEqual(await visit.download("ui_font.c"), visit.natively(line, "ui_font.c"));
});

await visiting("the keyboard reaches every control, and each has a name", "text", async (visit) => {
  const { page } = visit;
  for (const tab of tabs) {
    assert.equal(await visit.tab.getAttribute("id"), `${tab}-page`);
    await visit.settle();
    const kinds =
      "button, select, textarea, input:not([type=radio]), :checked:not(option), [tabindex]";
    const count = await visit.tab.locator(kinds).locator("visible=true").count();
    await page.focus(`#${tab}-tab`);
    for (let i = 0; i < count; i++) {
      await page.keyboard.press("Tab");
      assert.ok(
        await visit.tab
          .locator(kinds)
          .locator("visible=true")
          .nth(i)
          .evaluate((node) => node.matches(":focus")),
        `${tab}: control ${i}`,
      );
    }
    const unnamed = /- (button|textbox|combobox|spinbutton|slider|checkbox|radio|img)(?! ")/;
    assert.doesNotMatch(await visit.tab.ariaSnapshot(), unnamed);
    await page.press(`#${tab}-tab`, "ArrowRight");
  }
});

for (const [device, width, locale, colorScheme] of [
  ["desktop", 1280, "en-US", "light"],
  ["phone", 360, "zh-CN", "dark"],
] as const) {
  const look = async (visit: Visit): Promise<void> => {
    for (const tab of tabs) {
      await visit.switchTo(tab);
      await visit.tab.locator(".facts, .report").waitFor();
      await visit.page.screenshot({
        path: `build-web/screenshots/${device}-${tab}.png`,
        fullPage: true,
      });
      assert.ok(
        await visit.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
      );
    }
    const [first, second] = locale === "zh-CN" ? ["演示", "Demos"] : ["Demos", "演示"];
    assert.equal(await visit.page.innerText("#demos-tab"), first);
    await visit.page.click(".language");
    assert.equal(await visit.page.innerText("#demos-tab"), second);
    await visit.page.reload();
    assert.equal(await visit.page.innerText("[aria-selected=true]"), second);
  };
  const options = { viewport: { width, height: 800 }, locale, colorScheme };
  await visiting(`the page fits a ${device}, and keeps its language`, "text", look, options);
}

await browser.close();
