// The work of a repair, in characters read. It grows with the text that has been passed, so ten times
// the input takes about ten times as long, however hopeless that is.
import { Workbench } from "./workbench.js";

const ALLOWANCE = 8_000_000;
const PER_UNIT = 20;

export class Budget {
  private readonly bench: Workbench;
  private readonly limit: number;

  constructor(bench: Workbench) {
    this.bench = bench;
    this.limit = 2 * (ALLOWANCE + PER_UNIT * bench.length);
  }

  /** The offset up to which the text must be passed to pay for the work so far. */
  get paidAt(): number {
    return Math.ceil((this.bench.meter.work - ALLOWANCE) / PER_UNIT);
  }

  /** Whether nothing is left but to end the text. */
  get spent(): boolean {
    return this.bench.meter.work > this.limit;
  }

  /** Whether even that must be given up. */
  get overdrawn(): boolean {
    return this.bench.meter.work > 2 * this.limit;
  }
}
