import type { Chunks, ReadableChunks } from "./chunks.js";
import { misuse } from "./options.js";

export interface Read {
  readonly done?: boolean | undefined;
  readonly value?: unknown;
}

/** One interface to every kind of source. */
export interface Source {
  read(): Read | PromiseLike<Read>;
  /** After the source itself has ended or failed. */
  close(): void;
  /** Lets go of a source that has more to give. `idle` says that it has given a chunk, and rests. */
  cancel(reason: unknown, idle: boolean): unknown;
}

/** As much of a Node stream as is used. */
interface NodeStream {
  on(event: "error", listener: () => void): unknown;
  destroy(): unknown;
}

type AnyChunks = Partial<
  ReadableChunks<unknown> & AsyncIterable<unknown> & Iterable<unknown> & NodeStream
>;

/** An error that a Node stream emits with no listener ends the process. */
function listenForErrors(chunks: AnyChunks): void {
  if (typeof chunks.on === "function") chunks.on("error", () => {});
}

function openReadable(stream: ReadableChunks<unknown>): Source {
  const reader = stream.getReader();
  return {
    read: () => reader.read(),
    close: () => reader.releaseLock(),
    cancel(reason) {
      const cancelled = reader.cancel(reason);
      reader.releaseLock();
      return cancelled;
    },
  };
}

function openIterable(chunks: AnyChunks): Source {
  const iterator = chunks[Symbol.asyncIterator]?.() ?? chunks[Symbol.iterator]!();
  return {
    read: () => iterator.next(),
    close() {},
    cancel(_reason, idle) {
      // The iterator of a Node stream is a generator, which cleans up only from a `yield`.
      if (!idle && typeof chunks.destroy === "function") {
        listenForErrors(chunks);
        chunks.destroy();
      }
      return iterator.return?.();
    },
  };
}

/** Checks a source at once, and gives the function that opens it. */
export function opener(caller: string, chunks: Chunks<unknown>): () => Source {
  const given = Object(chunks) as AnyChunks;
  // Not every runtime can iterate a `ReadableStream`, and none can cancel it so during a read.
  if (given.getReader) return () => openReadable(given as ReadableChunks<unknown>);
  if (!(given[Symbol.asyncIterator] ?? given[Symbol.iterator])) {
    const rule = "chunks must be an iterable, an async iterable or a ReadableStream";
    throw new TypeError(misuse(caller, rule, chunks));
  }
  // Such a stream may fail before the first read, and keeps the error for that read to throw.
  if ("errored" in given) listenForErrors(given);
  return () => openIterable(given);
}
