import { loadCatalog, type Catalog } from "./catalog.js";
import { box, button, element } from "./dom.js";
import { switchLanguage, translateAll } from "./language.js";
import { Panels } from "./panel_picker.js";
import { tabBar, type NamedTab } from "./tab_bar.js";
import { demosTab } from "./tabs/demos.js";
import { fontTab } from "./tabs/font.js";
import { moduleTab } from "./tabs/module.js";
import { pictureTab } from "./tabs/picture.js";
import { textTab } from "./tabs/text.js";

function makeTabs(catalog: Catalog): NamedTab[] {
  const panels = new Panels(catalog.panels);
  return [
    {
      id: "text",
      title: ["Text", "文字"],
      purpose: [
        "Type some text. A model of the chip gets the bytes that firmware would send, and shows it.",
        "输入文字，芯片模型会接收固件实际发送的字节，并显示出画面。",
      ],
      tab: textTab(catalog, panels),
    },
    {
      id: "font",
      title: ["Font", "字库"],
      purpose: [
        "Make a font that has only the characters your program needs.",
        "生成字库，只包含程序用到的字符。",
      ],
      tab: fontTab(catalog, panels),
    },
    {
      id: "picture",
      title: ["Picture", "图片"],
      purpose: [
        "Turn a picture into a C array. Compare the methods on your panel first.",
        "把图片转换成 C 数组，并先在屏幕上比较各种抖动方式。",
      ],
      tab: pictureTab(catalog, panels),
    },
    {
      id: "module",
      title: ["Module", "模组"],
      purpose: [
        "Your module is not in the list? Paste its start-up code, and get a panel for it.",
        "列表里没有你的模组？粘贴它的初始化代码，即可生成屏幕配置。",
      ],
      tab: moduleTab(catalog, panels),
    },
    {
      id: "demos",
      title: ["Demos", "演示"],
      purpose: [
        "Two sample products, made with the library's widgets. This is their firmware, running here.",
        "两个用本库控件编写的示例产品，这里运行的就是它们的固件代码。",
      ],
      tab: demosTab(panels),
    },
  ];
}

async function start(): Promise<void> {
  const language = button(["中文", "English"], switchLanguage, "language");
  const title = box(
    "title",
    element("h1", {}, "libgfx"),
    element("p", {}, ["Fonts and pictures for small displays", "点阵屏字库与图片工具"]),
    language,
  );
  const header = element("header", {}, title);
  const main = element("main", {}, element("p", { class: "purpose" }, ["Starting…", "正在启动……"]));
  document.body.append(header, main);
  translateAll();
  try {
    const catalog = await loadCatalog();
    const { bar, pages } = tabBar(makeTabs(catalog));
    header.append(bar);
    main.replaceChildren(...pages);
    document.body.append(
      element("footer", {}, `libgfx ${catalog.version} · `, [
        "Everything runs on your computer. Nothing is uploaded.",
        "全部在本机运行，不会上传任何内容。",
      ]),
    );
  } catch (error) {
    const advice = [
      "The page could not start. It needs a recent browser, and gfx.js in the same folder.",
      "页面无法启动。请使用较新的浏览器，并确认 gfx.js 在同一文件夹中。",
    ] as const;
    main.replaceChildren(box("message failure", advice, `\n${String(error)}`));
  }
}

// A file that misses its target would otherwise replace the page, and all that was typed.
for (const type of ["dragover", "drop"] as const) {
  addEventListener(type, (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
    }
  });
}
void start();
