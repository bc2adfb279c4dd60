import { kindOf } from "../core/execute.js";
import { BYTES } from "../core/state.js";
import type { AnyParserLike, ValueOf } from "../core/types.js";
import { parseStream, type ChunkOf, type StreamOptions } from "./parse-stream.js";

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
  options?: StreamOptions,
): TransformStream<ChunkOf<P>, ValueOf<P>> {
  const stream = new TransformStream({
    // Once a write is over, its writer may refill the memory.
    transform: (chunk, controller) =>
      controller.enqueue(kindOf(chunk) === BYTES ? new Uint8Array(chunk) : chunk),
  });
  const values = parseStream(item, stream.readable, options);
  // A transformer would have to queue all of a chunk's values, and an error would discard that
  // queue. A readable side of our own parses one item for each read.
  const readable = new ReadableStream(
    {
      async pull(controller) {
        const step = await values.next();
        if (step.done) controller.close();
        else controller.enqueue(step.value);
      },
      cancel: async (reason) => void (await values.return!(reason)),
    },
    { highWaterMark: 0 },
  );
  return Object.defineProperty(stream, "readable", { value: readable });
}
