/** A timer that is set to a time, as `performance.now()` gives it. */
export class Alarm {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private due: number | undefined;
  private readonly ring: () => void;

  constructor(ring: () => void) {
    this.ring = ring;
  }

  /** Moves the alarm, or with `undefined`, turns it off. */
  set(due: number | undefined): void {
    if (due === this.due) return;
    clearTimeout(this.timer);
    this.due = due;
    if (due === undefined) return;
    const ring = (): void => {
      this.due = undefined;
      this.ring();
    };
    this.timer = setTimeout(ring, Math.max(0, due - performance.now()));
  }
}
