// The work that a repair may do, in units read. It is earned by the text that has been passed, so ten
// times the input takes about ten times as long, however hopeless that is.

/** What a run costs before it reads anything. */
export const RUN = 200;
/** What can be in hand: for an empty text, more for each unit, and for any text. */
const LEAST_HELD = 10_000 * RUN;
const PER_UNIT_HELD = 100;
const MOST_HELD = 30_000 * RUN;
/** Above this share of that, there is no need to save. */
const AMPLE = 0.7;
/** What a unit of text earns if it is read, and if it is deleted. */
const PER_UNIT_READ = 30;
const PER_UNIT_DELETED = 4;
/** A guess at the work of an opaque call (see `Pass`), and how many count. A grammar with more keeps them slight. */
const OPAQUE_CALL = 3 * RUN;
const MAX_OPAQUE = 6;

/** The most work for one trial on a text. A grammar may take exponential time on what a mend leaves unclosed. */
export function maxTrialWork(length: number): number {
  return 100 * (RUN + length);
}

export class Budget {
  /** It is negative when more has been spent than earned. */
  balance: number;
  /** All the work so far, but for what was only guessed. */
  work = 0;
  private readonly full: number;
  /** The offset of the real text up to which that has earned. */
  private passed = 0;

  /** For a text of this length. */
  constructor(length: number) {
    this.balance = this.full = Math.min(LEAST_HELD + PER_UNIT_HELD * length, MOST_HELD);
  }

  spend(runs: number, read: number, opaqueCalls = 0): void {
    this.work += runs * (RUN + read);
    this.balance -= runs * (RUN + read + OPAQUE_CALL * Math.min(opaqueCalls, MAX_OPAQUE));
  }

  /** Earns for the text up to an offset, once. */
  readTo(offset: number): void {
    this.earn(offset, PER_UNIT_READ * Math.max(0, offset - this.passed));
  }

  /** Earns less for the text that a mend deletes, and goes on after that. */
  deleteTo(offset: number, deleted: number): void {
    this.earn(offset, PER_UNIT_DELETED * deleted);
  }

  get isAmple(): boolean {
    return this.balance > AMPLE * this.full;
  }

  /** How much text must be deleted to pay for the work so far. */
  get debt(): number {
    return Math.max(0, Math.ceil(-this.balance / PER_UNIT_DELETED));
  }

  /** Whether even deleting this much text would leave more than `credit` unpaid. */
  isOverdrawn(length: number, credit: number): boolean {
    return this.balance + PER_UNIT_DELETED * length < -credit;
  }

  private earn(offset: number, earned: number): void {
    this.passed = Math.max(this.passed, offset);
    this.balance = Math.min(this.full, this.balance + earned);
  }
}
