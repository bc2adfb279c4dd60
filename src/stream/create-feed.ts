import { toParser } from "../core/to-parser.js";
import type { AnyParserLike, ValueOf } from "../core/types.js";
import { Feeder } from "./feeder.js";
import { feedSettings, type FeedOptions } from "./options.js";
import type { ChunkOf } from "./parse-stream.js";
import { DONE, HUNGRY } from "./pump.js";

/** Parses the chunks that it is handed. Items that were not read stay for the next call. */
export interface Feed<T, C> {
  /** Adds a chunk, and gives the items that are then decided. They are parsed as they are read. */
  push(chunk: C): IterableIterator<T>;
  /** Says that no chunk follows, and gives the last items. */
  end(): IterableIterator<T>;
  /** All the input after the last item that was yielded. */
  rest(): C;
}

/**
 * Is `parseStream` for code that is handed chunks, as by a socket. An item comes from the very `push`
 * after which no further input could change it. Bad input is a `ParseError`, after the items before it.
 *
 * @example
 * const feed = createFeed(integer().pipe(skip(";")));
 * [...feed.push("1;2")]; // => [1]
 * feed.rest(); // => "2"
 * [...feed.push("3;")]; // => [23]
 * [...feed.end()]; // => []
 */
export function createFeed<P extends AnyParserLike>(
  item: P,
  options: FeedOptions = {},
): Feed<ValueOf<P>, ChunkOf<P>> {
  const feeder = new Feeder(toParser(item), feedSettings("createFeed", options));
  let ended = false;
  /** Once something has been thrown, each later read throws it again. */
  let failure: { error: unknown } | undefined;

  const next = (): IteratorResult<ValueOf<P>> => {
    if (failure) throw failure.error;
    try {
      feeder.hurry();
      const value = feeder.next();
      if (value === HUNGRY || value === DONE) return { value: undefined, done: true };
      return { value: value as ValueOf<P>, done: false };
    } catch (error) {
      failure = { error };
      throw error;
    }
  };
  // It has no `return`, so leaving a loop drops nothing.
  const items: IterableIterator<ValueOf<P>> = { next, [Symbol.iterator]: () => items };

  return {
    push(chunk) {
      if (ended) throw new TypeError("a feed takes no chunk after end()");
      feeder.push(chunk);
      feeder.detach();
      return items;
    },
    end() {
      ended = true;
      feeder.end();
      return items;
    },
    rest: () => feeder.rest() as ChunkOf<P>,
  };
}
