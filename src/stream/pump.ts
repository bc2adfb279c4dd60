import type { Chunks } from "./chunks.js";
import { opener, type Read, type Source } from "./source.js";

// What a stage gives in place of a value. They are objects, so that no value can equal them.
export const HUNGRY = { stage: "hungry" } as const;
export const DONE = { stage: "done" } as const;

/** Turns chunks into values, synchronously. */
export interface Stage {
  push(chunk: unknown): void;
  end(): void;
  /** The next value, `HUNGRY` or `DONE`. */
  next(): unknown;
  /** After `HUNGRY`: the `performance.now()` at which to call `hurry`, if no chunk helps sooner. */
  readonly due?: number | undefined;
  /** Makes the next call of `next` use all that has been pushed. */
  hurry?(): void;
}

/** The part of an `AbortSignal` that is used. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

type Step<T> = IteratorResult<T, undefined>;

/**
 * Feeds a stage from a source, only as fast as values are asked for. It is not an async generator,
 * which takes three times as long for each value, and cannot be stopped while it waits.
 */
export class Pump<T> implements AsyncIterableIterator<T> {
  /** Absent once the iteration is over. */
  private stage: Stage | undefined;
  private source: Source | undefined;
  private status: "new" | "idle" | "reading" | "closed" = "new";
  /** Thrown once the stage has nothing more to give. */
  private failure: { error: unknown } | undefined;
  /** The call of `next` that waits for the source. Later calls wait for it in turn. */
  private waiting: Promise<Step<T>> | undefined;
  private wake: (() => void) | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private timerDue: number | undefined;
  private readonly open: () => Source;
  private readonly signal: Signal | undefined;

  constructor(chunks: Chunks<unknown>, stage: Stage, signal?: Signal) {
    this.open = opener(chunks);
    this.stage = stage;
    this.signal = signal;
    if (signal?.aborted) this.abort();
    else signal?.addEventListener("abort", this.abort);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Step<T>> {
    if (this.waiting) {
      const again = (): Promise<Step<T>> => this.next();
      return this.waiting.then(again, again);
    }
    const value = this.advance();
    if (value !== HUNGRY && value !== DONE)
      return Promise.resolve({ value: value as T, done: false });
    return (this.waiting = this.wait(value));
  }

  async return(reason?: unknown): Promise<Step<T>> {
    this.failure = undefined;
    await this.stop(reason);
    return { value: undefined, done: true };
  }

  private readonly abort = (): void => {
    const error = this.signal!.reason;
    this.failure = { error };
    this.stop(error).catch(() => {});
  };

  /** Gets as far as it can without waiting. */
  private advance(): unknown {
    try {
      for (;;) {
        if (!this.stage) return DONE;
        const value = this.stage.next();
        if (value !== HUNGRY) return value;
        if (this.failure) return DONE;
        if (this.status !== "reading") this.read();
        if (this.status === "reading") return HUNGRY;
      }
    } catch (error) {
      this.failure = { error };
      return DONE;
    }
  }

  private async wait(value: unknown): Promise<Step<T>> {
    try {
      while (value === HUNGRY) {
        this.setTimer(this.stage?.due);
        await new Promise<void>((wake) => (this.wake = wake));
        value = this.advance();
      }
      this.setTimer(undefined);
      if (value !== DONE) return { value: value as T, done: false };
      const { failure } = this;
      this.failure = undefined;
      // As in a `for await` loop, an error in letting go does not hide the one that caused it.
      await this.stop(failure?.error).catch(() => {});
      if (failure) throw failure.error;
      return { value: undefined, done: true };
    } finally {
      this.waiting = undefined;
    }
  }

  private setTimer(due: number | undefined): void {
    if (due === this.timerDue) return;
    clearTimeout(this.timer);
    this.timerDue = due;
    if (due === undefined) return;
    const ring = (): void => {
      this.timerDue = undefined;
      this.stage?.hurry?.();
      this.wake?.();
    };
    this.timer = setTimeout(ring, Math.max(0, due - performance.now()));
  }

  private read(): void {
    this.status = "reading";
    try {
      const read = (this.source ??= this.open()).read();
      if ("then" in read) read.then(this.receive, this.receiveError);
      else this.receive(read);
    } catch (error) {
      this.receiveError(error);
    }
  }

  private readonly receive = (read: Read): void => {
    if (!this.stage) return;
    this.status = "idle";
    try {
      if (read.done) {
        this.close();
        this.stage.end();
      } else {
        this.stage.push(read.value);
      }
    } catch (error) {
      this.fail(error);
    }
    this.wake?.();
  };

  private readonly receiveError = (error: unknown): void => {
    if (!this.stage) return;
    this.close();
    this.fail(error);
    this.wake?.();
  };

  /** The values that are already complete come before the error. */
  private fail(error: unknown): void {
    this.failure = { error };
    this.stage?.hurry?.();
  }

  private close(): void {
    this.status = "closed";
    this.source?.close();
  }

  private async stop(reason: unknown): Promise<void> {
    const { status } = this;
    this.status = "closed";
    this.stage = undefined;
    this.signal?.removeEventListener("abort", this.abort);
    this.wake?.();
    if (status === "closed") return;
    const cancelled = Promise.resolve(
      (this.source ?? this.open()).cancel(reason, status === "idle"),
    );
    // A generator does not return until its read does, which may be never.
    if (status === "reading") cancelled.catch(() => {});
    else await cancelled;
  }
}
