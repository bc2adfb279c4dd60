/** A source that has a chunk ready hands it over within this many turns of the microtask queue. */
const TURNS = 64;

/** Calls back once a source has proved to have no chunk ready. It uses no timer. */
export class Lull {
  /** The turns that are left to wait; 0 if nothing is waited for. */
  private left = 0;
  private ticking = false;
  private readonly ring: () => void;

  constructor(ring: () => void) {
    this.ring = ring;
  }

  /** Starts the wait afresh, or calls it off. */
  set(waits: boolean | undefined): void {
    this.left = waits ? TURNS : 0;
    if (waits && !this.ticking) void this.tick();
  }

  private async tick(): Promise<void> {
    this.ticking = true;
    do await Promise.resolve();
    while (--this.left > 0);
    this.ticking = false;
    if (this.left === 0) this.ring();
  }
}
