import { Lull } from "./lull.js";
import { abortReason, type Signal } from "./options.js";
import type { Read, Source } from "./source.js";

// What a stage gives in place of a value. They are objects, so that no value can equal them.
export const HUNGRY = { stage: "hungry" } as const;
export const DONE = { stage: "done" } as const;

/** Turns chunks into values, synchronously. */
export interface Stage {
  push(chunk: unknown): void;
  end(): void;
  /** The next value, `HUNGRY` or `DONE`. */
  next(): unknown;
  /** After `HUNGRY`: it has put off some work, so call `hurry` unless the next chunk is ready. */
  readonly hasPutOff?: boolean;
  /** Makes the next call of `next` use all that has been pushed. */
  hurry?(): void;
}

type Step<T> = IteratorResult<T, undefined>;

/** Feeds a stage from a source, only as fast as values are asked for. */
export class Pump<T> {
  /** Absent once the iteration is over. */
  private stage: Stage | undefined;
  private source: Source | undefined;
  private status: "new" | "idle" | "reading" | "closed" = "new";
  /** Thrown once the stage has nothing more to give. */
  private failure: { error: unknown } | undefined;
  private wake: (() => void) | undefined;
  private readonly lull = new Lull(() => {
    this.stage?.hurry?.();
    this.wake?.();
  });
  private readonly open: () => Source;
  private readonly signal: Signal | undefined;

  constructor(open: () => Source, stage: Stage, signal?: Signal) {
    this.open = open;
    this.stage = stage;
    this.signal = signal;
    if (signal?.aborted) this.abort();
    else signal?.addEventListener("abort", this.abort);
  }

  /** The next step, or a promise of it, which must settle before `next` is called again. */
  next(): Step<T> | Promise<Step<T>> {
    const value = this.advance();
    if (value === HUNGRY || value === DONE) return this.wait(value);
    return { value: value as T, done: false };
  }

  /** Ends the iteration at once, with no error, and lets go of the source. */
  stop(reason: unknown): Promise<void> {
    this.failure = undefined;
    return this.release(reason);
  }

  private readonly abort = (): void => {
    const error = abortReason(this.signal!);
    this.failure = { error };
    this.release(error).catch(() => {});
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
    while (value === HUNGRY) {
      this.lull.set(this.stage?.hasPutOff);
      await new Promise<void>((wake) => (this.wake = wake));
      value = this.advance();
    }
    this.lull.set(false);
    if (value !== DONE) return { value: value as T, done: false };
    const { failure } = this;
    // As in a `for await` loop, an error in letting go does not hide the one that caused it.
    await this.stop(failure?.error).catch(() => {});
    if (failure) throw failure.error;
    return { value: undefined, done: true };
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

  private async release(reason: unknown): Promise<void> {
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
