import { nameField } from "../c_name.js";
import type { Catalog } from "../catalog.js";
import { checkbox, field, group, numberInput, option, row, select, slider } from "../controls.js";
import { box, element } from "../dom.js";
import { FilePicker } from "../file_picker.js";
import type { Phrase } from "../language.js";
import { filesOf, type Panels } from "../panel_picker.js";
import { commandLine, download, facts, message, setPicture, usage } from "../results.js";
import { samplePicture } from "../sample_picture.js";
import { Workbench, type Job, type Tab } from "../workbench.js";

const methodNames: Partial<Record<string, Phrase>> = {
  none: ["No dithering", "不抖动"],
  bayer: ["Bayer", "Bayer 有序抖动"],
  "blue-noise": ["Blue noise", "蓝噪声"],
  "floyd-steinberg": ["Floyd–Steinberg", "Floyd–Steinberg"],
  atkinson: ["Atkinson", "Atkinson"],
  best: ["Best", "最佳"],
};
const fitNames: Partial<Record<string, Phrase>> = {
  contain: ["Show all of it", "完整显示"],
  cover: ["Fill and crop", "填满并裁剪"],
  stretch: ["Stretch", "拉伸"],
  none: ["Keep its size", "保持原尺寸"],
};

interface Tile {
  radio: HTMLInputElement;
  image: HTMLImageElement;
  view: HTMLElement;
}

function makeTile(method: string): Tile {
  const radio = element("input", { type: "radio", name: "dither", value: method });
  radio.checked = method === "floyd-steinberg";
  const image = element("img", { alt: "" });
  const caption = box("check", radio, methodNames[method] ?? method);
  return { radio, image, view: element("label", { class: "tile" }, image, caption) };
}

function sample(name: string, hasMask: boolean): HTMLElement {
  return usage(
    `extern const gfx_bitmap_t ${name}${hasMask ? `, ${name}_mask` : ""};` +
      ` /* Add ${name}.c to your project. */`,
    "",
    hasMask
      ? `gfx_blit_with(canvas, &${name}, 0, 0, &(gfx_blit_options_t){.mask = &${name}_mask});`
      : `gfx_blit(canvas, &${name}, 0, 0);`,
  );
}

export function pictureTab(catalog: Catalog, panels: Panels): Tab {
  const source = new FilePicker(
    "picture",
    ["Drop a picture: PNG, JPEG, BMP, GIF…", "拖入图片：PNG、JPEG、BMP、GIF……"],
    false,
  );
  const picker = panels.picker("st7565-128x64");
  const width = numberInput("width");
  const height = numberInput("height");
  const fit = select(
    "fit",
    catalog.fits.map((value) => [value, fitNames[value] ?? [value, value]] as const),
  );
  const depth = select("bpp", [
    ["", ["As the panel", "与屏幕相同"]],
    ["1", ["Black and white", "黑白"]],
  ]);
  const sliders = [
    slider("gamma", ["Gamma", "伽马"], { min: "0.2", max: "3", step: "0.1", value: "1" }),
    slider("contrast", ["Contrast", "对比度"], { min: "0.2", max: "3", step: "0.1", value: "1" }),
    slider("sharpen", ["Sharpen", "锐化"], { min: "0", max: "4", step: "0.1", value: "0" }),
    slider("local-contrast", ["Local contrast", "局部对比度"], {
      min: "0",
      max: "3",
      step: "0.1",
      value: "0",
    }),
  ];
  const switches = [
    checkbox("auto-levels", ["Auto levels", "自动色阶"]),
    checkbox("invert", ["Invert", "反色"]),
    checkbox("alpha-as-ink", ["Opaque pixels on", "点亮不透明像素"]),
  ];
  const threshold = numberInput("threshold", "", "0–255");
  const name = nameField("picture");
  const tiles = catalog.methods.map(makeTile);
  const stage = group(
    ["Choose a method", "选择抖动方式"],
    box("tiles", ...tiles.map((t) => t.view)),
  );
  const examples = samplePicture().then((file) => new Map([[file.name, file]]));
  let shownInputs: unknown[] = [];

  async function make(job: Job): Promise<void> {
    const panel = picker.chosen();
    width.placeholder = String(panel.width);
    height.placeholder = String(panel.height);
    const size = `${width.value || panel.width}x${height.value || panel.height}`;
    const pictures = source.files.size > 0 ? source.files : await examples;
    const files = new Map([...filesOf(panel), ...pictures]);
    const recipe = [
      ...["image", ...pictures.keys(), "--panel", panel.name, "--size", size],
      ...option("bpp", depth.value),
      ...option("fit", fit.selectedIndex > 0 && fit.value),
      ...sliders.flatMap(({ input }) =>
        option(input.name, input.value !== input.defaultValue && input.value),
      ),
      ...switches.flatMap(({ input }) => option(input.name, input.checked)),
      ...option("threshold", threshold.value),
    ];
    const inputs = [JSON.stringify(recipe), ...files.values()];
    if (inputs.some((input, i) => input !== shownInputs[i])) {
      shownInputs = inputs;
      for (const tile of tiles) {
        tile.view.classList.add("pending");
      }
    }
    const pending = tiles.filter((tile) => tile.view.classList.contains("pending"));
    job.plan(1 + 2 * pending.length);

    const method = tiles.find((tile) => tile.radio.checked)?.radio.value ?? "";
    const out = `${name.value()}.c`;
    const words = [...recipe, ...option("dither", method), "--out", out];
    const made = await job.run(words, files);
    const code = await made.file(out).text();
    const hasMask = code.includes(`gfx_bitmap_t ${name.value()}_mask`);
    const bytes = code.slice(code.indexOf("#include")).match(/0x[0-9a-f]{2},/g)?.length;
    job.show(
      message(made.messages),
      facts(
        [["Bytes of flash", "占用 Flash（字节）"], bytes?.toString()],
        [["Pixels", "像素"], size.replace("x", " × ")],
        [["Bits a pixel", "每像素位数"], depth.value || String(panel.depth)],
      ),
      box("actions", download(out, made.file(out), "primary")),
      commandLine("gfx", words),
      sample(name.value(), hasMask),
    );

    // Each tile is the converted bitmap itself, sent to the chip's model.
    pending.sort((a, b) => Number(b.radio.checked) - Number(a.radio.checked));
    for (const tile of pending) {
      const convert = [...recipe, "--dither", tile.radio.value, "--out", "<bitmap>.png"];
      const bitmap = (await job.run(convert, files)).file("<bitmap>.png");
      const show = ["--panel", panel.name, "--fit", "none", "--dither", "none", "--out", "s.png"];
      const onPanel = new Map([...filesOf(panel), ["bitmap.png", bitmap]]);
      const shown = await job.run(["show", "bitmap.png", ...show], onPanel);
      setPicture(tile.image, shown.file("s.png"));
      tile.view.classList.remove("pending");
    }
  }

  return new Workbench(
    [
      source.view,
      picker.view,
      row(field(["Width", "宽度"], width), field(["Height", "高度"], height)),
      row(field(["Fit", "缩放方式"], fit), field(["Levels", "灰度"], depth)),
      group(
        ["Adjust", "调整"],
        ...sliders.map(({ view }) => view),
        box("checks", ...switches.map(({ view }) => view)),
      ),
      row(field(["Threshold", "二值化阈值"], threshold), name.view),
    ],
    make,
    stage,
  );
}
