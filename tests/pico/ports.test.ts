// Runs demos/pico and ports.c in rp2040js. The chip models judge what comes out of the pins.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { GPIOPinState } from "rp2040js";
import { Board } from "./board.js";
import { type I2cFault, I2cWire, SpiWire, type Wire } from "./wires.js";

const { GFX_COMMAND: gfx = "gfx", GFX_PICO_BUILD: build = "." } = process.env;

// These follow gfx_bus_kind_t, manner_t in ports.c, and gfx_status_t.
const BUSES = ["spi4", "spi3", "i2c"];
const MANNERS = ["by DMA", "by interrupt", "blocking", "with no free channel", "misused"] as const;
const STATUS = { argument: 1, wrongBus: 6, bus: 8, noAck: 9, timeout: 10, inProgress: 11 };

type Manner = (typeof MANNERS)[number];

interface Setup {
  panel: string;
  index: number;
  bus: string;
  limitNs: Wire["shortestNs"];
}

interface Outcome {
  said: string[];
  load: number;
  wire: Wire;
}

function expectText(wire: Wire, panel: string, font: string, text: string): void {
  const [trace, glass, expected] = ["wire.trace", "glass.pgm", "expected.pgm"].map(
    (name) => `${build}/${name}`,
  );
  writeFileSync(trace, [...wire.trace, "wait 1000000", "frame", ""].join("\n"));
  execFileSync(gfx, ["replay", trace, "--strict", "--panel", panel, "--out", glass]);
  execFileSync(gfx, ["text", text, "--font", font, "--panel", panel, "--out", expected]);
  assert(readFileSync(glass).equals(readFileSync(expected)), `${panel} does not show "${text}"`);
}

function ask(board: Board, request: number[]): string[] {
  board.runUntilLine("ready");
  board.awakeNs = 0;
  for (const byte of request) {
    board.chip.uart[0].feedByte(byte);
  }
  board.runUntilLine("done");
  return board.lines.slice(1, -1);
}

const setups = ask(new Board(`${build}/ports.bin`), [255, 0, 0]).map((line): Setup => {
  const [panel, ...numbers] = line.split(" ");
  const [index, kind, cycle, active, idle, setup, hold] = numbers.map(Number);
  const bus = BUSES[kind];
  const halves = bus === "i2c" ? 0 : 2 * Math.max(active, idle);
  return { panel, index, bus, limitNs: { cycle: Math.max(cycle, halves), setup, hold } };
});

function setupOf(panel: string, bus: string): Setup {
  const setup = setups.find((each) => each.panel === panel && each.bus === bus);
  assert(setup, `${panel} has no ${bus}`);
  return setup;
}

function run(setup: Setup, manner: Manner, fault?: I2cFault): Outcome {
  const board = new Board(`${build}/ports.bin`);
  const select = setup.panel.startsWith("st7920") ? GPIOPinState.High : GPIOPinState.Low;
  const wire =
    setup.bus === "i2c" ? new I2cWire(board) : new SpiWire(board, setup.bus === "spi4", select);
  wire.listenToReset();
  if (wire instanceof I2cWire && (manner === "by DMA" || fault)) {
    wire.completeTheUnit();
    wire.fault = fault;
  }
  const said = ask(board, [setup.index, BUSES.indexOf(setup.bus), MANNERS.indexOf(manner)]);
  assert.deepEqual(said.slice(fault ? 1 : 0), ["flushed 0", "flushed 0"]);
  expectText(wire, setup.panel, "small", "Pico\n23.5°C");
  for (const time of ["cycle", "setup", "hold"] as const) {
    assert(wire.shortestNs[time] >= setup.limitNs[time], `${time}: ${wire.shortestNs[time]} ns`);
  }
  assert(wire.shortestNs.cycle <= setup.limitNs.cycle * 1.1 + 16, "the clock could be faster");
  return { said, load: board.awakeNs / wire.busyNs, wire };
}

await test("the demo shows the sensor's readings on both displays", () => {
  const board = new Board(`${build}/demo/thermometer.bin`);
  const [spi, i2c] = [new SpiWire(board, true), new I2cWire(board)];
  spi.listenToReset();
  i2c.completeTheUnit();
  for (const [sample, text, untilNs] of [
    [884, "温度 23.4°C", 1.7e9],
    [940, "温度 -2.8°C", 2.7e9],
  ] as const) {
    board.chip.adc.channelValues[4] = sample;
    board.runUntil(() => board.nowNs > untilNs);
    assert.deepEqual(board.lines, []);
    expectText(spi, "st7528-160x100", "cjk16", text);
    expectText(i2c, "ssd1306-128x64", "cjk16", text);
  }
});

for (const setup of setups) {
  await test(`${setup.panel} on ${setup.bus} by DMA`, () => {
    run(setup, "by DMA");
  });
}

for (const manner of ["by interrupt", "blocking", "with no free channel"] as const) {
  for (const [panel, bus] of [
    ["st7522-192x32", "spi4"],
    ["st7548-102x65", "spi3"],
    ["ssd1306-128x32", "i2c"],
  ]) {
    await test(`${panel} on ${bus} ${manner}`, () => {
      run(setupOf(panel, bus), manner);
    });
  }
}

await test("the SSD1322 stays selected from a command to its parameters", () => {
  const { wire } = run(setupOf("ssd1322-256x64", "spi4"), "blocking");
  assert(wire instanceof SpiWire && wire.heldSelects > 0);
});

for (const [bus, most] of [
  ["spi4", 0.15],
  ["i2c", 0.05],
] as const) {
  await test(`DMA leaves the processor free on ${bus}`, (context) => {
    const { load } = run(setupOf("st7528-160x100", bus), "by DMA");
    context.diagnostic(`awake for ${(100 * load).toFixed(1)}% of the time on the wire`);
    assert(load < most);
  });
}

for (const [fault, status] of [
  ["is absent", STATUS.noAck],
  ["refuses", STATUS.bus],
  ["stalls", STATUS.timeout],
] as const) {
  for (const manner of ["by DMA", "blocking"] as const) {
    await test(`a device that ${fault} is reported ${manner}, and the next flush mends it`, () => {
      const { said } = run(setupOf("ssd1306-128x32", "i2c"), manner, fault);
      assert.equal(said[0], `failed ${status}`);
    });
  }
}

await test("wrong pins, buses and calls are refused", () => {
  assert.deepEqual(ask(new Board(`${build}/ports.bin`), [0, 0, MANNERS.indexOf("misused")]), [
    ...Array<string>(7).fill(`pins ${STATUS.argument}`),
    `bus ${STATUS.wrongBus}`,
    `port ${STATUS.argument}`,
    `twice ${STATUS.inProgress}`,
  ]);
});
