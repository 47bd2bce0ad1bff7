// The far end of the buses: takes the time that real wires would, and writes traces for `gfx replay`.
import assert from "node:assert/strict";
import { GPIOPinState } from "rp2040js";
import type { Board } from "./board.js";

const PIN = { cs: 17, csSlave: 22, a0: 20, reset: 21 };

function hex(words: number[], digits = 2): string {
  return words.map((word) => word.toString(16).padStart(digits, "0")).join(" ");
}

/** One display's traffic, and the shortest times seen in it. */
export class Wire {
  readonly trace: string[] = [];
  readonly shortestNs = { cycle: Infinity, setup: Infinity, hold: Infinity };
  /** The time for which the clock ran. */
  busyNs = 0;
  private idleSinceNs = 0;

  constructor(protected readonly board: Board) {}

  listenToReset(): void {
    this.board.chip.gpio[PIN.reset].addListener((state, before) => {
      if (state === GPIOPinState.High && before === GPIOPinState.Low) {
        this.noteWait();
        this.add("reset");
      }
    });
  }

  protected noteWait(): void {
    this.add(`wait ${Math.floor((this.board.nowNs - this.idleSinceNs) / 1000)}`);
  }

  protected add(line: string): void {
    this.trace.push(line);
    this.idleSinceNs = this.board.nowNs;
  }

  protected note(time: keyof Wire["shortestNs"], nanoseconds: number): void {
    this.shortestNs[time] = Math.min(this.shortestNs[time], nanoseconds);
  }

  protected clock(bits: number, cycleNs: number, then: () => void): void {
    this.note("cycle", cycleNs);
    this.busyNs += bits * cycleNs;
    this.board.after(bits * cycleNs, then);
  }
}

export class SpiWire extends Wire {
  /** How often A0 changed after some words, with the chip still selected. */
  heldSelects = 0;
  private words: number[] = [];
  private kind = "";
  private chips = "";
  private shifting = false;
  private lastEdgeNs = 0;

  constructor(
    board: Board,
    private readonly hasA0: boolean,
    private readonly selectLevel = GPIOPinState.Low,
  ) {
    super(board);
    board.chip.spi[0].onTransmit = (word): void => {
      this.onWord(word);
    };
    for (const pin of [PIN.cs, PIN.csSlave, PIN.a0]) {
      board.chip.gpio[pin].addListener(() => {
        this.onEdge();
      });
    }
  }

  private selectedChips(): string {
    const levels = [PIN.cs, PIN.csSlave].map((pin) => this.board.chip.gpio[pin].value);
    return levels.flatMap((level, chip) => (level === this.selectLevel ? chip : [])).join("+");
  }

  private onWord(word: number): void {
    const spi = this.board.chip.spi[0];
    assert.equal(spi.readUint32(0) & 0xc0, 0xc0, "not SPI mode 3");
    if (this.words.length === 0) {
      this.noteWait();
      this.note("setup", this.board.nowNs - this.lastEdgeNs);
      this.chips = this.selectedChips();
      assert.notEqual(this.chips, "", "no chip is selected");
      const threeLine = spi.dataBits === 9 ? "spi9" : "spi3";
      const fourLine = this.board.chip.gpio[PIN.a0].value === GPIOPinState.Low ? "cmd" : "data";
      this.kind = this.hasA0 ? fourLine : threeLine;
    }
    this.words.push(word);
    this.shifting = true;
    this.clock(spi.dataBits, 1e9 / spi.clockFrequency, () => {
      this.shifting = false;
      this.lastEdgeNs = this.board.nowNs;
      spi.completeTransmit(0);
    });
  }

  private onEdge(): void {
    assert(!this.shifting, "chip select or A0 changed within a word");
    if (this.words.length > 0) {
      this.note("hold", this.board.nowNs - this.lastEdgeNs);
      this.add(`${this.kind} ${this.chips} ${hex(this.words, this.kind === "spi9" ? 3 : 2)}`);
      this.words = [];
      this.heldSelects += Number(this.selectedChips() === this.chips);
    }
    this.lastEdgeNs = this.board.nowNs;
  }
}

export type I2cFault = "is absent" | "refuses" | "stalls";

const I2C = { dataCommand: 0x10, events: 0x34, fifoLevel: 0x74, aborted: 1 << 6 };

export class I2cWire extends Wire {
  /** Strikes once: at the first address, or in the middle of the first long transaction. */
  fault?: I2cFault;

  constructor(board: Board) {
    super(board);
    const i2c = board.chip.i2c[0];
    const cycleNs = (): number => (i2c.sclLowPeriod + i2c.sclHighPeriod) * 8;
    let bytes: number[] = [];
    i2c.onConnect = (address): void => {
      const acknowledges = !this.strikes("is absent");
      this.noteWait();
      bytes = acknowledges ? [address] : [];
      this.clock(9, cycleNs(), () => {
        i2c.completeConnect(acknowledges);
      });
    };
    i2c.onWriteByte = (byte): void => {
      const refuses = bytes.length === 40 && this.strikes("refuses");
      const stalls = bytes.length === 40 && this.strikes("stalls");
      bytes.push(...(refuses ? [] : [byte]));
      this.clock(stalls ? 14000 : 9, cycleNs(), () => {
        i2c.completeWrite(!refuses);
      });
    };
    i2c.onStop = (): void => {
      if (bytes.length > 1) {
        this.add(`i2c ${hex(bytes)}`);
      }
      bytes = [];
      i2c.completeStop();
    };
  }

  /** Adds two things that the emulator's unit lacks: the DMA request, and deafness after an abort. */
  completeTheUnit(): void {
    const { dma } = this.board.chip;
    const i2c = this.board.chip.i2c[0];
    const [write, onStop, onWriteByte] = [i2c.writeUint32.bind(i2c), i2c.onStop, i2c.onWriteByte];
    // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- It is not exported.
    const request: Parameters<typeof dma.setDREQ>[0] = 32;
    const update = (): void => {
      if (i2c.readUint32(I2C.fifoLevel) < 16) {
        dma.setDREQ(request);
      } else {
        dma.clearDREQ(request);
      }
    };
    i2c.writeUint32 = (offset, value): void => {
      if (offset !== I2C.dataCommand || !(i2c.readUint32(I2C.events) & I2C.aborted)) {
        write(offset, value);
      }
      update();
    };
    i2c.onStop = (): void => {
      onStop();
      update();
    };
    i2c.onWriteByte = (byte): void => {
      onWriteByte(byte);
      update();
    };
  }

  private strikes(fault: I2cFault): boolean {
    const strikes = this.fault === fault;
    if (strikes) {
      this.fault = undefined;
    }
    return strikes;
  }
}
