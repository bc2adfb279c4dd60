/**
 * The readable side of a `TransformStream`, which gives the values that were put before an error.
 * The native side discards them, and never says when they have been read.
 *
 * The native side still paces the writer and tells how the stream ended. It is left unlocked until
 * this one is read, because transferring the `TransformStream` takes the native side.
 */
export class Outlet<T> {
  readonly readable: ReadableStream<T>;
  private controller!: ReadableStreamDefaultController<T>;
  private reader: ReadableStreamDefaultReader<T> | undefined;
  private values: T[] = [];
  /** How many of `values` have been read. */
  private taken = 0;
  /** Whether a read of the native side is pending, which is what lets a write through. */
  private asking = false;
  /** Closes or errors `readable`. Present once the native side has ended, until it is used. */
  private finish: (() => void) | undefined;
  private cancelled = false;
  private readonly native: ReadableStream<T>;
  private readonly onEnd: (failed: boolean) => void;

  /** `onEnd` is called when the native side ends. If that failed, it may still put values. */
  constructor(native: ReadableStream<T>, onEnd: (failed: boolean) => void) {
    this.native = native;
    this.onEnd = onEnd;
    const source: UnderlyingDefaultSource<T> = {
      start: (controller) => void (this.controller = controller),
      pull: () => this.pull(),
      cancel: (reason) => this.cancel(reason),
    };
    this.readable = new ReadableStream(source, { highWaterMark: 0 });
    // A reader may wait on `closed` without ever reading.
    const getReader = this.readable.getReader.bind(this.readable);
    Object.defineProperty(this.readable, "getReader", {
      value: (options?: ReadableStreamGetReaderOptions) => {
        this.attach();
        return getReader(options);
      },
    });
  }

  put(value: T, native: TransformStreamDefaultController<T>): void {
    const transferred = !this.reader;
    if (!transferred) this.values.push(value);
    if (transferred || this.asking) {
      this.asking = false;
      native.enqueue(value);
    }
  }

  /** Drops the values that have not been read. */
  discard(): void {
    this.values = [];
    this.taken = 0;
  }

  private attach(): ReadableStreamDefaultReader<T> {
    if (this.reader) return this.reader;
    const end = (failed: boolean, finish: () => void): void => {
      this.asking = false;
      this.onEnd(failed);
      this.finish = finish;
      this.finishIfRead();
    };
    this.reader = this.native.getReader();
    this.reader.closed.then(
      () => end(false, () => this.controller.close()),
      (error: unknown) => end(true, () => this.controller.error(error)),
    );
    return this.reader;
  }

  private async pull(): Promise<void> {
    if (!this.values.length) {
      const reader = this.attach();
      this.asking = true;
      // An error comes by way of `closed`.
      await reader.read().catch(() => {});
      this.asking = false;
    }
    if (this.values.length) {
      const value = this.values[this.taken++]!;
      if (this.taken === this.values.length) this.discard();
      this.controller.enqueue(value);
    }
    this.finishIfRead();
  }

  private async cancel(reason: unknown): Promise<void> {
    this.cancelled = true;
    this.discard();
    // A reader that leaves before it reaches an error is not told of it.
    await this.attach()
      .cancel(reason)
      .catch(() => {});
  }

  private finishIfRead(): void {
    const { finish } = this;
    // A value waits in the controller's own queue if its reader was released during the read.
    if (!finish || this.cancelled || this.values.length || this.controller.desiredSize) return;
    this.finish = undefined;
    finish();
  }
}
