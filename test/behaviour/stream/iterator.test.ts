import { once } from "node:events";
import { createReadStream } from "node:fs";
import { PassThrough, Readable } from "node:stream";
import fc from "fast-check";
import { digit, GrammarError } from "pipeparse";
import { decodeStream, parseStream, parseTransform } from "pipeparse/stream";
import { drain, settle, stream } from "./support.js";

const error = new Error("mine");

describe.each([
  ["parseStream", (chunks) => stream(digit(), chunks), (text) => text],
  ["decodeStream", decodeStream, (text) => Buffer.from(text)],
])("%s", (name, open, chunkOf) => {
  // Until a decoder has seen four bytes, it cannot tell UTF-8 from UTF-32.
  const texts = ["1234", "56", "7", "89"];
  const values = name === "parseStream" ? [...texts.join("")] : texts;

  async function* source(log = []) {
    try {
      yield* texts.map(chunkOf);
    } finally {
      log.push("released");
    }
  }

  test("answers any calls, awaited or not, as an async generator does and in their order", async () => {
    async function* generator() {
      yield* values;
    }
    async function answers(iterator, calls) {
      const log = [];
      const pending = [];
      for (const [index, [method, waits]] of calls.entries()) {
        const answer = iterator[method](index).then(
          (step) => log.push([index, step]),
          (thrown) => log.push([index, { thrown }]),
        );
        pending.push(answer);
        if (waits === "for the answer") await answer;
        if (waits === "for the one before") await pending.at(-2);
      }
      await Promise.all(pending);
      return log;
    }
    const call = fc.tuple(
      fc.constantFrom(...Array(8).fill("next"), "return", "throw"),
      fc.constantFrom("no", "no", "for the answer", "for the one before"),
    );
    const property = fc.asyncProperty(fc.array(call, { maxLength: 14 }), async (calls) => {
      expect(await answers(open(source()), calls)).toEqual(await answers(generator(), calls));
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test("under yield*, throw releases the source and passes the error on", async () => {
    const log = [];
    const outer = (async function* () {
      yield* open(source(log));
    })();
    await outer.next();
    await expect(outer.throw(error)).rejects.toBe(error);
    expect(log).toEqual(["released"]);
  });

  test("under Readable.from, destroy and break release the source", async () => {
    const log = [];
    const destroyed = Readable.from(open(source(log)));
    await once(destroyed, "readable");
    expect(await once(destroyed.destroy(error), "error")).toEqual([error]);

    const left = Readable.from(open(source(log)));
    for await (const _ of left) break;
    await new Promise((closed) => left.on("close", closed));
    expect([log, left.errored.name]).toEqual([["released", "released"], "AbortError"]);
  });

  test.each(["return", "throw"])("%s does not wait for a silent source", async (method) => {
    const chunks = new PassThrough();
    const iterator = open(chunks);
    const waiting = iterator.next();
    await Promise.allSettled([iterator[method]()]);
    expect([await waiting, chunks.destroyed]).toEqual([{ done: true }, true]);
  });

  test("can be disposed of", async () => {
    const chunks = new PassThrough();
    await open(chunks)[Symbol.asyncDispose]();
    expect(chunks.destroyed).toBe(true);
  });
});

describe("a file that is missing", () => {
  /** Opens one. `listeners` gives how many listeners its error had, for none ends the process. */
  function missing() {
    const file = createReadStream("no/such/file");
    const listeners = new Promise((resolve) => {
      const emit = file.emit.bind(file);
      file.emit = (event, ...args) =>
        event === "error" ? resolve(file.listenerCount(event)) : emit(event, ...args);
    });
    return { file, listeners };
  }

  test.each([
    ["read", (file) => file],
    ["decoded", decodeStream],
  ])("and is %s under an aborted signal gives only the reason", async (_, wrap) => {
    const { file, listeners } = missing();
    const signal = AbortSignal.abort("stop");
    expect((await drain(stream(digit(), wrap(file), { signal }))).error).toBe("stop");
    expect(await listeners).toBeGreaterThan(0);
  });

  test.each(["return", "throw"])("is no uncaught error after %s", async (method) => {
    const { file, listeners } = missing();
    await Promise.allSettled([stream(digit(), decodeStream(file))[method]()]);
    expect(await listeners).toBeGreaterThan(0);
  });

  test("is the error of the first read, however late that comes", async () => {
    const file = createReadStream("no/such/file");
    const digits = stream(digit(), decodeStream(file));
    while (!file.closed) await settle();
    expect((await drain(digits)).error.code).toBe("ENOENT");
  });
});

describe("a bad argument is named, with its function", () => {
  const callers = {
    parseStream: (options) => parseStream(digit(), [], options),
    parseTransform: (options) => parseTransform(digit(), options),
    decodeStream: (options) => decodeStream([], options),
  };

  test.each(Object.entries(callers))("the options and source of %s", (name, call) => {
    expect(() => call("a.txt")).toThrow(`options must be an object, but ${name} was given "a.txt"`);
    expect(() => call(null)).toThrow(`options must be an object, but ${name} was given null`);
    expect(() => call({ source: 7 })).toThrow(`source must be a file name or URL, but ${name}`);
    expect(() => call({ source: new URL("file:///a"), unknown: 1 })).not.toThrow();
  });

  test.each(["parseStream", "parseTransform"])("the size and signal of %s", (name) => {
    expect(() => callers[name]({ maxItemSize: NaN })).toThrow(
      `maxItemSize must be a whole number above 0, but ${name} was given NaN`,
    );
    expect(() => callers[name]({ signal: new AbortController() })).toThrow(
      `signal must be an AbortSignal, but ${name} was given an instance of AbortController`,
    );
    expect(() => callers[name]({ maxItemSize: Infinity, signal: null })).not.toThrow();
  });

  test("chunks, and an encoding", () => {
    expect(() => parseStream(digit(), 7)).toThrow(/^chunks must .* parseStream was given 7$/);
    expect(() => decodeStream(Promise.resolve([]))).toThrow(/^chunks must .* decodeStream was/);
    expect(() => decodeStream([], { encoding: "utf-9" })).toThrow(GrammarError);
    expect(() => decodeStream([], { encoding: "utf-9" })).toThrow(/of decodeStream: .*"utf-9"/);
  });
});
