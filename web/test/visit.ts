// One visit to the page, from file://, as a user makes it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";
import { folderWith, nativeFolder, site, type Inputs } from "./support.js";

export class Visit {
  /** Script errors, and requests for anything but the page's own files. */
  readonly faults: string[] = [];
  readonly tab: Locator;
  /** Holds the files that the user has given the page. */
  readonly folder = folderWith();

  private constructor(readonly page: Page) {
    this.tab = page.locator("[role=tabpanel]:not([hidden])");
    page.on("pageerror", (error) => this.faults.push(error.message));
    page.on("console", (entry) => {
      if (entry.type() === "error") {
        this.faults.push(entry.text());
      }
    });
    page.on("request", (request) => {
      if (![pathToFileURL(site).href, "blob:", "data:"].some((s) => request.url().startsWith(s))) {
        this.faults.push(request.url());
      }
    });
  }

  static async open(browser: Browser, tab: string, options: BrowserContextOptions): Promise<Visit> {
    const visit = new Visit(await browser.newPage({ locale: "en-US", offline: true, ...options }));
    visit.page.setDefaultTimeout(60000);
    await visit.page.goto(`${pathToFileURL(join(site, "index.html")).href}#${tab}`);
    await visit.settle();
    return visit;
  }

  control(name: string): Locator {
    return this.tab.locator(`[name="${name}"]`);
  }

  async settle(): Promise<void> {
    await this.tab.locator(".workbench:not([aria-busy=true]) .command").waitFor();
  }

  async switchTo(tab: string): Promise<void> {
    await this.page.click(`#${tab}-tab`);
    await this.settle();
  }

  async set(values: Record<string, string | boolean>): Promise<void> {
    for (const [name, value] of Object.entries(values)) {
      const control = this.control(name);
      if (typeof value === "boolean") {
        await control.setChecked(value);
      } else if (await control.evaluate((node) => node.tagName === "SELECT")) {
        await control.selectOption(value);
      } else {
        await control.fill(value);
      }
    }
    await this.settle();
  }

  async give(picker: string, inputs: Inputs): Promise<void> {
    for (const [name, contents] of Object.entries(inputs)) {
      writeFileSync(join(this.folder, name), contents);
    }
    await this.control(picker).setInputFiles(Object.keys(inputs).map((n) => join(this.folder, n)));
    await this.tab
      .locator(".files li", { hasText: Object.keys(inputs).at(-1) })
      .first()
      .waitFor();
    await this.settle();
  }

  text(selector: string): Promise<string> {
    return this.tab.locator(selector).innerText();
  }

  async download(name: string): Promise<Buffer> {
    const [download] = await Promise.all([
      this.page.waitForEvent("download"),
      this.tab.getByRole("button", { name }).press("Enter"),
    ]);
    assert.equal(download.suggestedFilename(), name);
    return readFileSync(await download.path());
  }

  /** Runs a shell's line with the native programs, and returns a file that it wrote. */
  natively(line: string, name: string): Buffer {
    const env = { PATH: nativeFolder };
    execFileSync("/bin/sh", ["-c", line], { cwd: this.folder, env, stdio: "pipe" });
    return readFileSync(join(this.folder, name));
  }

  /** The download has to be what `line` writes, and also what the command on show writes. */
  async expectDownload(name: string, line: string): Promise<void> {
    const downloaded = await this.download(name);
    for (const command of [line, await this.text(".command")]) {
      writeFileSync(join(this.folder, name), "");
      assert.ok(downloaded.equals(this.natively(command, name)), `${name} is not of: ${command}`);
    }
  }

  /** The picture on show has to have the pixels of `png`, now or soon. */
  async expectPicture(selector: string, png: Buffer): Promise<void> {
    const isSame = async (image: HTMLImageElement, expected: string): Promise<boolean> => {
      const wanted = Object.assign(new Image(), { src: `data:image/png;base64,${expected}` });
      await wanted.decode();
      const [a, b] = [image, wanted].map((source) => {
        const canvas = document.createElement("canvas");
        Object.assign(canvas, { width: source.naturalWidth, height: source.naturalHeight });
        canvas.getContext("2d")?.drawImage(source, 0, 0);
        return canvas.toDataURL();
      });
      return a === b;
    };
    const image = this.tab.locator(selector);
    for (let tries = 0; !(await image.evaluate(isSame, png.toString("base64"))); tries++) {
      assert.ok(tries < 200, `${selector} shows another picture`);
      await this.page.waitForTimeout(100);
    }
  }

  /** The lines on show have to compile, and link with the download. */
  async expectUsageToBuild(...sources: string[]): Promise<void> {
    const program = `#include "gfx/gfx.h"
      extern gfx_display_t lcd; extern gfx_canvas_t *canvas; extern gfx_bus_t bus;
      void use(void) {\n${await this.text(".usage")}\n}`;
    writeFileSync(join(this.folder, "use.c"), program);
    const flags = ["-std=c11", "-Wall", "-Werror", "-r", `-I${resolve("libgfx/include")}`];
    execFileSync("cc", [...flags, "use.c", ...sources, "-o", "use.o"], { cwd: this.folder });
    const lacking = execFileSync("nm", ["-uj", "use.o"], { cwd: this.folder, encoding: "utf8" });
    assert.deepEqual(lacking.match(/^(?!gfx_|_|lcd$|canvas$|bus$).+/gm), null);
  }
}
