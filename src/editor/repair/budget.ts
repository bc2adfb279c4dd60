// The work that a repair may do, in units read. It is earned by the text that has been passed, so ten
// times the input takes about ten times as long, however hopeless that is.

/** What a run costs before it reads anything. */
export const RUN = 200;
/** The most that can be in hand. */
const FULL = 30_000 * RUN;
/** What a unit of text earns if it is read, and if it is deleted. */
const PER_UNIT_READ = 100;
const PER_UNIT_DELETED = 4;

/** The most work for one trial on a text. A grammar may take exponential time on what a mend leaves unclosed. */
export function maxTrialWork(length: number): number {
  return 100 * RUN + PER_UNIT_READ * length;
}

export class Budget {
  /** It is negative when more has been spent than earned. */
  balance = FULL;

  spend(runs: number, read: number): void {
    this.balance -= runs * (RUN + read);
  }

  earn(read: number, deleted: number): void {
    this.balance = Math.min(FULL, this.balance + PER_UNIT_READ * read + PER_UNIT_DELETED * deleted);
  }

  /** How much text must be deleted to pay for the work so far. */
  get debt(): number {
    return Math.max(0, Math.ceil(-this.balance / PER_UNIT_DELETED));
  }

  /** Whether even deleting this much text could not pay for it. */
  isOverdrawn(length: number): boolean {
    return this.balance + PER_UNIT_DELETED * length < -FULL;
  }
}
