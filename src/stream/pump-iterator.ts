import type { Chunks } from "./chunks.js";
import { Lull } from "./lull.js";
import type { Signal } from "./options.js";
import { Pump, type Stage } from "./pump.js";
import { opener, type Source } from "./source.js";

/**
 * A pump with the manners of an async generator. It is not one, because a generator takes three
 * times as long for each value, and cannot be stopped while it waits.
 */
export class PumpIterator<T> implements AsyncIterableIterator<T> {
  private readonly pump: Pump<T>;
  /** Fulfilled when every call so far has been answered. Absent if they all have been. */
  private answered: Promise<void> | undefined;
  /** How many calls have had to wait for their answer, and now have it. */
  private lateAnswers = 0;

  constructor(caller: string, chunks: Chunks<unknown>, stage: Stage, signal?: Signal) {
    const open = chunks instanceof PumpIterator ? () => chunks.asSource() : opener(caller, chunks);
    this.pump = new Pump(open, stage, signal);
    // For `await using`, in the runtimes that have it.
    const { asyncDispose } = Symbol as { asyncDispose?: symbol };
    if (asyncDispose) Object.assign(this, { [asyncDispose]: () => this.return() });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<T>> {
    if (this.answered) return this.enqueue(this.answered.then(() => this.pump.next()));
    const step = this.pump.next();
    return step instanceof Promise ? this.enqueue(step) : Promise.resolve(step);
  }

  return(value?: unknown): Promise<IteratorResult<T>> {
    return this.enqueue(this.stop(value).then(async () => ({ value: await value, done: true })));
  }

  throw(error?: unknown): Promise<IteratorResult<T>> {
    // As in a `for await` loop, an error in letting go does not hide the one that caused it.
    const rethrow = (): never => {
      throw error;
    };
    return this.enqueue(this.stop(error).then(rethrow, rethrow));
  }

  /** Makes later calls wait for this answer. */
  private enqueue(answer: Promise<IteratorResult<T>>): Promise<IteratorResult<T>> {
    const leave = (): void => {
      this.lateAnswers++;
      if (this.answered === answered) this.answered = undefined;
    };
    const answered = answer.then(leave, leave);
    this.answered = answered;
    return answer;
  }

  /**
   * Earlier calls get the values that the source has ready. They do not hold up the stop past this
   * turn of the event loop, since a source that is silent may stay so.
   */
  private async stop(reason: unknown): Promise<void> {
    const { answered, pump } = this;
    if (!answered) return pump.stop(reason);
    if (typeof setTimeout === "function") {
      let timer: ReturnType<typeof setTimeout> | undefined;
      await Promise.race([answered, new Promise((ring) => (timer = setTimeout(ring, 0)))]);
      clearTimeout(timer);
    } else {
      await this.answersCease();
    }
    await Promise.all([pump.stop(reason), answered]);
  }

  /** Stands for the end of the turn, in a host that has no timers. */
  private async answersCease(): Promise<void> {
    for (let seen = -1; seen < this.lateAnswers;) {
      seen = this.lateAnswers;
      await new Promise<void>((ring) => new Lull(ring).set(true));
    }
  }

  /** For the pump that reads this one, which has no use for a value once it stops. */
  private asSource(): Source {
    return { read: () => this.next(), close() {}, cancel: (reason) => this.pump.stop(reason) };
  }
}
