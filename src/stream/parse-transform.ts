import { toParser } from "../core/to-parser.js";
import type { AnyParserLike, ValueOf } from "../core/types.js";
import { Feeder } from "./feeder.js";
import { Lull } from "./lull.js";
import { abortReason, feedSettings, signalOf, type Signal, type StreamOptions } from "./options.js";
import { Outlet } from "./outlet.js";
import type { ChunkOf } from "./parse-stream.js";
import { DONE, HUNGRY, type Stage } from "./pump.js";

/** Runs a stage inside a native `TransformStream`, so that its errors reach both sides. */
class StageTransformer<C, T> implements Transformer<C, T> {
  readonly stream: TransformStream<C, T>;
  /** Absent once the stream is over. */
  private stage: Stage | undefined;
  private controller!: TransformStreamDefaultController<T>;
  private readonly lull = new Lull(() => this.hurry());
  private readonly outlet: Outlet<T>;
  private readonly signal: Signal | undefined;

  constructor(stage: Stage, signal: Signal | undefined) {
    this.stage = stage;
    this.signal = signal;
    this.stream = new TransformStream(this);
    this.outlet = new Outlet(this.stream.readable, (failed) => {
      // The values that are already complete come before the writer's error.
      if (failed) this.hurry();
      this.release();
    });
    Object.defineProperty(this.stream, "readable", { value: this.outlet.readable });
    if (signal?.aborted) this.abort();
    else signal?.addEventListener("abort", this.abort);
  }

  start(controller: TransformStreamDefaultController<T>): void {
    this.controller = controller;
  }

  transform(chunk: C): void {
    this.advance((stage) => stage.push(chunk));
  }

  flush(): void {
    this.advance((stage) => stage.end());
    this.release();
  }

  /** Tells the stage something, and passes on all the values that it then has. */
  private advance(tell: (stage: Stage) => void): void {
    const { stage } = this;
    if (!stage) return;
    try {
      tell(stage);
      // A callback of the grammar may abort the signal.
      for (let value = stage.next(); this.stage; value = stage.next()) {
        if (value === HUNGRY || value === DONE) return this.lull.set(stage.hasPutOff);
        this.outlet.put(value as T, this.controller);
      }
    } catch (error) {
      this.release();
      throw error;
    }
  }

  private hurry(): void {
    try {
      this.advance((stage) => stage.hurry?.());
    } catch (error) {
      this.controller.error(error);
    }
  }

  private readonly abort = (): void => {
    this.release();
    this.outlet.discard();
    this.controller.error(abortReason(this.signal!));
  };

  private release(): void {
    this.stage = undefined;
    this.lull.set(false);
    this.signal?.removeEventListener("abort", this.abort);
  }
}

/**
 * Is `parseStream` as a `TransformStream`, from chunks to values.
 *
 * @example
 * const text = new Blob(["1;23;"]).stream().pipeThrough(new TextDecoderStream());
 * const reader = text.pipeThrough(parseTransform(integer().pipe(skip(";")))).getReader();
 * await reader.read(); // => { value: 1, done: false }
 */
export function parseTransform<P extends AnyParserLike>(
  item: P,
  options: StreamOptions = {},
): TransformStream<ChunkOf<P>, ValueOf<P>> {
  const settings = feedSettings("parseTransform", options);
  const signal = signalOf("parseTransform", options);
  const stage = new Feeder(toParser(item), settings);
  return new StageTransformer<ChunkOf<P>, ValueOf<P>>(stage, signal).stream;
}
