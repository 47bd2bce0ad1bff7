// An emulated Pico: runs a program in simulated time, and collects what it prints.
import { readFileSync } from "node:fs";
import { ConsoleLogger, LogLevel, type RP2040, Simulator } from "rp2040js";

const CYCLE_NS = 8;
const FLASH = 0x10000000;
const VECTOR_TABLE = FLASH + 0x100; // After the second-stage loader, which needs the boot ROM.

export class Board {
  readonly chip: RP2040;
  readonly lines: string[] = [];
  /** The time in which the processor was not asleep. */
  awakeNs = 0;
  private readonly simulator = new Simulator();

  constructor(program: string) {
    const chip = (this.chip = this.simulator.rp2040);
    chip.logger = new ConsoleLogger(LogLevel.Error);
    chip.flash.set(readFileSync(program));
    chip.core.VTOR = VECTOR_TABLE;
    chip.core.SP = chip.readUint32(VECTOR_TABLE);
    chip.core.PC = chip.readUint32(VECTOR_TABLE + 4) & ~1;

    let line = "";
    chip.uart[0].onByte = (byte): void => {
      line += String.fromCharCode(byte);
      if (line.endsWith("\n")) {
        this.lines.push(line.trim());
        line = "";
      }
    };
  }

  get nowNs(): number {
    return this.simulator.clock.nanos;
  }

  after(nanoseconds: number, action: () => void): void {
    this.simulator.clock.createAlarm(action).schedule(nanoseconds);
  }

  runUntil(isDone: () => boolean): void {
    const { core } = this.chip;
    const { clock } = this.simulator;
    const [awakeLimitNs, limitNs] = [this.awakeNs + 1e9, this.nowNs + 10e9];
    while (!isDone()) {
      if (this.awakeNs > awakeLimitNs || this.nowNs > limitNs) {
        throw new Error(`stuck at ${core.PC.toString(16)} after: ${this.lines.join("; ")}`);
      }
      if (core.waiting) {
        clock.tick(Math.min(clock.nanosToNextAlarm || CYCLE_NS, 1e6));
      } else {
        const nanoseconds = core.executeInstruction() * CYCLE_NS;
        this.awakeNs += nanoseconds;
        clock.tick(nanoseconds);
      }
    }
  }

  runUntilLine(line: string): void {
    this.runUntil(() => this.lines.at(-1) === line);
  }
}
