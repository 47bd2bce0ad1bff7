import type { Request } from "../../engine/protocol.js";
import { field, option, select } from "../controls.js";
import { box, button, element, nodesOf } from "../dom.js";
import { Engine, Stopped } from "../engine.js";
import { saying, type Phrase } from "../language.js";
import { filesOf, type Panels } from "../panel_picker.js";
import { commandLine, facts, message, setPicture, usage } from "../results.js";
import { layout, type Tab } from "../workbench.js";

const tickMilliseconds = 100; // APP_TICK_MS
const out = "demo.png";

const keyboard: Partial<Record<string, string>> = {
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
  Enter: "ok",
  " ": "ok",
  Escape: "back",
  Backspace: "back",
  Delete: "erase",
};
const keypad: [key: string, face: string | Phrase, name?: Phrase][] = [
  ["back", ["Back", "返回"]],
  ["up", "↑", ["Up", "上"]],
  ["erase", ["Erase", "删除"]],
  ["left", "←", ["Left", "左"]],
  ["ok", ["OK", "确定"]],
  ["right", "→", ["Right", "右"]],
  ["down", "↓", ["Down", "下"]],
];

export function demosTab(panels: Panels): Tab {
  const engine = new Engine();
  const demo = select("demo", [
    ["menu", ["Settings menu", "设置菜单"]],
    ["meter", ["Electricity meter (the PIN is 1234)", "预付费电表（密码 1234）"]],
  ]);
  const picker = panels.picker("st7522-192x32");
  const image = saying(element("img"), ["The simulated screen", "模拟的屏幕"], "alt");
  const display = element("div", { class: "screen", tabindex: "0", role: "application" }, image);
  saying(display, ["The demo. Use the arrow keys.", "演示。请使用方向键。"], "aria-label");
  const [problem, cost, code] = [box("results"), box("results"), box("results")];
  let pressed: string[] = [];
  let unanswered = 0;
  let state: "new" | "running" | "failed" = "new";
  let ticker: number | undefined;

  async function send(request: Request): Promise<void> {
    unanswered++;
    try {
      const { status, output, messages, files } = await engine.ask(request);
      const png = files.get(out);
      if (png) {
        setPicture(image, png);
        const name: Phrase = ["Bytes sent for the last change", "上次刷新发送的字节数"];
        cost.replaceChildren(facts([name, output.trim()]));
      }
      if (messages) {
        problem.replaceChildren(...nodesOf([message(messages, status ? "failure" : "notice")]));
      }
      state = status === 0 ? state : "failed";
    } catch (error) {
      if (!(error instanceof Stopped)) {
        problem.replaceChildren(...nodesOf([message(String(error), "failure")]));
        state = "failed";
      }
    } finally {
      unanswered--;
    }
  }

  function showCode(): void {
    const words = ["--panel", picker.chosen().name, ...option("keys", pressed.join())];
    code.replaceChildren(
      commandLine(`demo-${demo.value}`, [...words, "--out", out]),
      usage(
        `${demo.value}_app.start(&lcd, panel); /* From demos/apps/${demo.value}.c */`,
        "for (;;) {",
        `    ${demo.value}_app.key(next_key()); /* Yours: a key, or GFX_KEY_TICK every 100 ms. */`,
        `    ${demo.value}_app.draw();`,
        "    gfx_display_flush(&lcd);",
        "}",
      ),
    );
  }

  function start(): void {
    const panel = picker.chosen();
    pressed = [];
    state = "running";
    problem.replaceChildren();
    showCode();
    void send({ kind: "demo", name: demo.value, panel: panel.name, out, files: filesOf(panel) });
  }

  function press(key: string): void {
    if (state === "running") {
      pressed.push(key);
      showCode();
      void send({ kind: "keys", keys: key });
    }
  }

  function keyButton(key: string, face: string | Phrase, name?: Phrase): HTMLElement {
    const made = button(face, () => {
      press(key);
    });
    made.value = key;
    return name ? saying(made, name, "aria-label") : made;
  }

  const controls = box(
    "stack",
    display,
    box(
      "keys",
      box("arrows", ...keypad.map((key) => keyButton(...key))),
      box("digits", ...Array.from("1234567890", (digit) => keyButton(digit, digit))),
    ),
  );
  controls.addEventListener("keydown", (event) => {
    const key = keyboard[event.key] ?? /^[\d.]$/.exec(event.key)?.[0];
    const pressesButton = key === "ok" && event.target !== display;
    if (key && !pressesButton && !event.ctrlKey && !event.altKey && !event.metaKey) {
      event.preventDefault();
      if (!event.repeat) {
        press(key);
      } else if (event.key.startsWith("Arrow")) {
        press(`+${key}`);
      }
    }
  });

  const view = layout(
    [
      field(["Demo", "演示程序"], demo),
      picker.view,
      button(["Start again", "重新开始"], start),
      element("small", {}, [
        "Use the buttons, or select the screen and use the arrow keys, Enter, Esc and the digits.",
        "点击按钮操作；或先选中屏幕，再用方向键、Enter、Esc 和数字键。",
      ]),
    ],
    problem,
    controls,
    cost,
    code,
  );
  view.addEventListener("input", () => {
    state = "new";
    if (ticker !== undefined) {
      start();
    }
  });

  return {
    view,
    setVisible(isVisible): void {
      clearInterval(ticker);
      ticker = undefined;
      if (isVisible) {
        if (state === "new") {
          start();
        }
        ticker = window.setInterval(() => {
          if (state === "running" && unanswered === 0) {
            void send({ kind: "keys", keys: "tick" });
          }
        }, tickMilliseconds);
      }
    },
  };
}
