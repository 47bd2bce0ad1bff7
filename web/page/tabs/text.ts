import type { Catalog } from "../catalog.js";
import { field, option, row, select, setChoices, textArea } from "../controls.js";
import { box } from "../dom.js";
import { filesOf, type Panels } from "../panel_picker.js";
import { cString } from "../quoting.js";
import { commandLine, download, facts, listing, message, screen, usage } from "../results.js";
import { Workbench, type Job, type Tab } from "../workbench.js";

export function textTab(catalog: Catalog, panels: Panels): Tab {
  const picker = panels.picker("st7565-128x64");
  const text = textArea("text", 5, "你好，世界！\nHello, world!\n温度 23.5°C");
  const font = select("font", catalog.fonts, "cjk16");
  const bus = select("bus", []);
  const rotate = select("rotate", ["0", "90", "180", "270"]);
  const wire = select("wire", [
    ["trace", ["As a trace", "原始记录"]],
    ["explained", ["Explained", "逐条解释"]],
  ]);

  async function make(job: Job): Promise<void> {
    const panel = picker.chosen();
    setChoices(bus, panel.buses);
    const options = [
      ...["--panel", panel.name, "--font", font.value, "--bus", bus.value],
      ...option("rotate", rotate.value !== "0" && rotate.value),
      ...["--stats", "--trace", "text.trace", "--out", "text.png"],
    ];
    const words = text.value.startsWith("-")
      ? ["text", ...options, "--", text.value]
      : ["text", text.value, ...options];
    job.plan(wire.value === "trace" ? 1 : 2);
    const shown = await job.run(words, filesOf(panel));
    const trace = shown.file("text.trace");
    const explain = ["replay", "text.trace", "--panel", panel.name, "--explain", "--out", "a.pgm"];
    const bytes =
      wire.value === "trace"
        ? await trace.text()
        : (await job.run(explain, new Map([...filesOf(panel), ["text.trace", trace]]))).output;
    const cost = /(\d+) bytes, (\d+) transfers, (\S+ ms) at (.+)/.exec(shown.output) ?? [];
    job.show(
      screen(shown.file("text.png")),
      message(shown.messages),
      facts(
        [["Bytes, with start-up", "字节数（含初始化）"], cost[1]],
        [["Transfers", "传输次数"], cost[2]],
        [["Time on the wire", "总线耗时"], cost[3]],
        [["Clock", "时钟"], cost[4]],
      ),
      box("actions", download("text.png", shown.file("text.png")), download("text.trace", trace)),
      listing(["Bytes on the wire", "总线上的字节"], bytes, "wide"),
      commandLine("gfx", words),
      usage(
        "gfx_canvas_t *canvas = gfx_display_canvas(&lcd);",
        "gfx_rect_t box = {0, 0, gfx_canvas_width(canvas), gfx_canvas_height(canvas)};",
        `gfx_draw_text_box(canvas, &gfx_font_${font.value}, &box, ${cString(text.value)},`,
        "                  GFX_TEXT_ALL, GFX_BLACK, &(gfx_text_options_t){.wrap = true});",
        "gfx_display_flush(&lcd);",
      ),
    );
  }

  return new Workbench(
    [
      picker.view,
      field(["Text", "文字"], text),
      row(field(["Font", "字体"], font), field(["Rotation", "旋转角度"], rotate)),
      row(field(["Bus", "总线"], bus), field(["Show the bytes", "字节的显示方式"], wire)),
    ],
    make,
  );
}
