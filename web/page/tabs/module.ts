import { nameField } from "../c_name.js";
import type { Catalog, Panel } from "../catalog.js";
import { field, numberInput, option, row, select, textArea } from "../controls.js";
import { box, button } from "../dom.js";
import { FilePicker } from "../file_picker.js";
import { saying } from "../language.js";
import type { Panels } from "../panel_picker.js";
import { commandLine, download, listing, message, screen, usage } from "../results.js";
import { Workbench, type Job, type Tab } from "../workbench.js";

const example = `void lcd_init(void)
{
    write_com(0xE2);
    delay(5);
    write_com(0xA2);
    write_com(0xA0);
    write_com(0xC8);
    write_com(0x2F);
    write_com(0x24);
    write_com(0x81);
    write_com(0x28);
    write_com(0xAF);
}
`;

/** The lines of --explain begin with a number, and the report follows them. */
function splitOutput(output: string): { explanation: string; report: string } {
  const start = Math.max(output.search(/^(?![ \d]{5}\d+ {2})/m), 0);
  return { explanation: output.slice(0, start), report: output.slice(start) };
}

export function moduleTab(catalog: Catalog, panels: Panels): Tab {
  const chips = [...new Set(catalog.panels.map((panel) => panel.chip))].sort();
  const chip = select("chip", chips, "st7565");
  const width = numberInput("width");
  const height = numberInput("height");
  const supply = saying(numberInput("supply"), ["The usual", "常用值"], "placeholder");
  const code = textArea("code", 14, example);
  code.classList.add("code");
  const source = new FilePicker("start-up", ["Or drop a file", "或拖入文件"], false);
  const name = nameField("my_panel");

  function useButton(panel: Panel): HTMLButtonElement {
    const use = button("", () => {
      panels.choose(panel);
      saying(use, ["The other tabs now use it", "其他标签页已改用此屏幕"]);
    });
    return saying(use, ["Try it in the other tabs", "在其他标签页中试用"]);
  }

  async function make(job: Job): Promise<void> {
    const relatives = catalog.panels.filter((panel) => panel.chip === chip.value);
    const [usual] = relatives;
    if (!usual) {
      throw new Error(`no panel has the chip ${chip.value}`);
    }
    width.placeholder = String(usual.width);
    height.placeholder = String(usual.height);
    code.disabled = source.files.size > 0;
    const files = code.disabled
      ? source.files
      : new Map([["start-up.txt", new Blob([code.value])]]);
    const size = {
      width: Number(width.value || usual.width),
      height: Number(height.value || usual.height),
    };
    const recipe = [
      ...["learn", ...files.keys(), "--chip", chip.value, "--size", `${size.width}x${size.height}`],
      ...option("supply-mv", supply.value),
    ];
    const cName = `${name.value()}.c`;
    const fileName = `${name.value()}.panel`;
    const words = [...recipe, "--explain", "--out", cName];
    job.plan(3);
    const learnt = await job.run(words, files);
    const file = (await job.run([...recipe, "--out", fileName], files)).file(fileName);
    // Only a trace can be replayed, and only one with pixels in it has a picture.
    const replay = ["replay", ...files.keys(), "--panel", fileName, "--out", "<screen>.png"];
    const replayed = await job.attempt(replay, new Map([...files, [fileName, file]]));

    const { explanation, report } = splitOutput(learnt.output);
    const hasPicture = replayed.status === 0 && /^ *\d+ +data /m.test(explanation);
    const buses = [...new Set(relatives.flatMap((panel) => panel.buses))];
    job.show(
      hasPicture && screen(replayed.file("<screen>.png")),
      message(learnt.messages),
      listing(["What was found", "分析结果"], report, "report"),
      box(
        "actions",
        download(cName, learnt.file(cName), "primary"),
        download(fileName, file),
        useButton({ ...usual, ...size, name: fileName, buses, file }),
      ),
      listing(["Line by line", "逐行解释"], explanation, "wide explanation"),
      commandLine("gfx", words),
      usage(
        `extern const gfx_panel_t ${name.value()}; /* Add ${cName} to your project. */`,
        "",
        `static uint8_t memory[GFX_DISPLAY_BYTES(${size.width}, ${size.height}, ${usual.depth})];`,
        `gfx_display_open(&lcd, &${name.value()}, &bus, memory, sizeof memory);`,
      ),
    );
  }

  return new Workbench(
    [
      row(field(["Chip", "驱动芯片"], chip), field(["Supply in mV", "供电电压（mV）"], supply)),
      row(field(["Width", "宽度"], width), field(["Height", "高度"], height)),
      field(["The vendor's start-up", "厂家的初始化代码"], code, [
        "C code with its #define lines, hex bytes, or a bus trace",
        "C 代码（连同用到的 #define）、十六进制字节或总线记录",
      ]),
      source.view,
      name.view,
    ],
    make,
  );
}
