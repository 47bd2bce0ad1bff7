import { nameField } from "../c_name.js";
import type { Catalog } from "../catalog.js";
import { checkbox, field, group, numberInput, option, row, select } from "../controls.js";
import { textArea, textInput } from "../controls.js";
import { box, type Child } from "../dom.js";
import { FilePicker } from "../file_picker.js";
import { saying, type Phrase } from "../language.js";
import { filesOf, type Panels } from "../panel_picker.js";
import { cString } from "../quoting.js";
import { commandLine, download, facts, listing, message, picture } from "../results.js";
import { screen, section, usage } from "../results.js";
import { Workbench, type Job, type Output, type Tab } from "../workbench.js";

const commonRanges: [string, Phrase][] = [
  ["ascii", ["ASCII", "ASCII"]],
  ["latin1", ["Latin-1", "Latin-1"]],
  ["gb2312-1", ["Common hanzi", "一级汉字"]],
  ["gb2312", ["All of GB2312", "GB2312 全部"]],
];
const encodings = ["UTF-8", "GBK", "GB18030", "BIG5", "CP932", "EUC-KR", "CP1251", "CP1252"];

function summary({ output, messages }: Output): HTMLElement {
  const info = (key: string): string | undefined =>
    new RegExp(`^${key}: +(\\d+)$`, "m").exec(output)?.[1];
  return facts(
    [["Bytes of flash", "占用 Flash（字节）"], info("bytes")],
    [["Characters", "字符数"], info("glyphs")],
    [["Missing", "缺字数"], /: lacks (\d+) character/.exec(messages)?.[1] ?? "0"],
    [["Line height", "行高"], info("line height")],
  );
}

function sample(name: string, format: string, text: string): HTMLElement {
  const draw = `gfx_draw_text(canvas, &${name}, 0, 0, ${cString(text)}, GFX_BLACK);`;
  if (format === "gfxf") {
    const load = `/* First read ${name}.gfxf into memory, as blob and size. */`;
    return usage(load, `gfx_font_t ${name};`, `gfx_font_open(&${name}, blob, size);`, "", draw);
  }
  const declaration =
    format === "h"
      ? `#include "${name}.h"`
      : `extern const gfx_font_t ${name}; /* Add ${name}.c to your project. */`;
  return usage(declaration, "", draw);
}

function specimen(sheet: Output): Child {
  if (sheet.status !== 0) {
    return message(sheet.messages);
  }
  const view = box("specimen", picture(sheet.file("sheet.png"), ["Every character", "全部字符"]));
  view.tabIndex = 0;
  return section(["Specimen", "字样"], view);
}

export function fontTab(catalog: Catalog, panels: Panels): Tab {
  const bundled = select("font", catalog.fonts, "cjk16");
  const fonts = new FilePicker(
    "font-files",
    ["Or drop a font: TTF, OTF, BDF, PCF, u8g2…", "或拖入字体：TTF、OTF、BDF、PCF、u8g2……"],
    true,
  );
  const size = numberInput("size", "16");
  const depth = select("bpp", [
    ["1", ["Black and white", "黑白"]],
    ["4", ["16 grays", "16 级灰度"]],
  ]);
  const face = saying(textInput("face"), ["The first", "第一个"], "placeholder");
  const fileOptions = box(
    "stack",
    row(field(["Size in pixels", "字号（像素）"], size), field(["Levels", "灰度"], depth)),
    field(["Which font in the file: number or name", "文件中的哪个字体（序号或名称）"], face),
  );
  const ranges = commonRanges.map(([name, label]) => checkbox(name, label, name === "ascii"));
  const moreRanges = textInput("range", "", "U+0400-U+04FF");
  const characters = textArea("chars", 3, "温度湿度电压设置菜单返回℃");
  const sources = new FilePicker(
    "source-files",
    ["Drop source files to take their characters", "拖入源文件，提取其中用到的字符"],
    true,
  );
  const encoding = select("encoding", [["", ["Detect", "自动识别"]], ...encodings]);
  const digits = checkbox("tabular-digits", ["Digits of one width", "数字等宽"]);
  const tight = checkbox("tight", ["Tight lines", "紧凑行高"]);
  const name = nameField("ui_font");
  const format = select("format", [
    ["c", ["C file", "C 文件"]],
    ["h", ["Header (Arduino)", "头文件（Arduino）"]],
    ["gfxf", ["Binary (.gfxf)", "二进制（.gfxf）"]],
  ]);
  const picker = panels.picker("st7525-192x64");

  function recipe(): string[] {
    const chosen = ranges.filter(({ input }) => input.checked).map(({ input }) => input.name);
    const source =
      fonts.files.size === 0
        ? [bundled.value]
        : [
            ...fonts.files.keys(),
            ...option("size", size.value),
            ...option("bpp", depth.value !== "1" && depth.value),
            ...option("face", face.value.trim()),
          ];
    return [
      ...["font", ...source],
      ...option("range", [...chosen, ...moreRanges.value.split(/[\s,，]+/)].filter(Boolean).join()),
      ...option("chars", characters.value.replaceAll("\n", "")),
      ...[...sources.files.keys()].flatMap((path) => ["--chars-from", path]),
      ...option("encoding", sources.files.size > 0 && encoding.value),
      ...option("tabular-digits", digits.input.checked),
      ...option("tight", tight.input.checked),
    ];
  }

  async function make(job: Job): Promise<void> {
    bundled.disabled = fonts.files.size > 0;
    fileOptions.hidden = fonts.files.size === 0;
    const panel = picker.chosen();
    const out = `${name.value()}.${format.value}`;
    const words = [...recipe(), "--info", "--out", out];
    const files = new Map([...sources.files, ...fonts.files]);
    job.plan(4);
    const made = await job.run(words, files);
    const blob = await job.run([...recipe(), "--out", "<font>.gfxf"], files);
    const compiled = new Map([...filesOf(panel), ["font.gfxf", blob.file("<font>.gfxf")]]);
    const sheet = await job.attempt(["font", "font.gfxf", "--specimen", "sheet.png"], compiled);

    const typed = Array.from(characters.value.trim()).slice(0, 200).join("");
    const hasAscii = ranges.some(({ input }) => input.checked);
    const text = [typed, hasAscii && "Hello, world! 0123456789"].filter(Boolean).join("\n");
    const show = ["--panel", panel.name, "--font", "font.gfxf", "--out", "screen.png"];
    const shown = text === "" ? undefined : await job.run(["text", ...show, "--", text], compiled);
    job.show(
      shown && screen(shown.file("screen.png")),
      summary(made),
      message(made.messages),
      box("actions", download(out, made.file(out), "primary")),
      specimen(sheet),
      commandLine("gfx", words),
      sample(
        name.value(),
        format.value,
        Array.from(typed || "Hello")
          .slice(0, 8)
          .join(""),
      ),
      listing(["Details and licence", "详细信息与许可"], made.output),
    );
  }

  fileOptions.hidden = true;
  return new Workbench(
    [
      group(
        ["Font", "字体"],
        field(["Bundled font", "内置字体"], bundled),
        fonts.view,
        fileOptions,
      ),
      group(
        ["Characters", "字符"],
        box("checks", ...ranges.map(({ view }) => view)),
        field(["Type or paste characters", "输入或粘贴字符"], characters),
        sources.view,
        row(
          field(["The files' encoding", "文件编码"], encoding),
          field(["More ranges", "其他范围"], moreRanges),
        ),
      ),
      group(
        ["Output", "输出"],
        box("checks", digits.view, tight.view),
        row(name.view, field(["Format", "格式"], format)),
        picker.view,
      ),
    ],
    make,
  );
}
