import { getEventListeners, once } from "node:events";
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { decode, digit, ParseError } from "pipeparse";
import { map } from "pipeparse/combinators";
import { decodeStream, parseTransform } from "pipeparse/stream";
import { onEngine } from "../../support/engine.js";
import { chunksOf, cutsOf, drain, line, settle, stream, thenSilence } from "./support.js";

const utf8 = (text) => new TextEncoder().encode(text);

/** Each kind of source, with some text in it and more to come; and a promise of its release. */
const SOURCES = {
  "a ReadableStream"(text) {
    let cancel;
    const released = new Promise((resolve) => (cancel = resolve));
    const chunks = new ReadableStream({ start: (queue) => queue.enqueue(text), cancel });
    return { chunks, released: released.then(() => expect(chunks.locked).toBe(false)) };
  },
  "a Node stream"(text) {
    const chunks = new PassThrough({ encoding: "utf8" });
    chunks.write(text);
    return { chunks, released: new Promise((resolve) => chunks.on("close", resolve)) };
  },
  "a decoded Node stream"(text) {
    const bytes = new PassThrough();
    bytes.write(text);
    const released = new Promise((resolve) => bytes.on("close", resolve));
    return { chunks: decodeStream(bytes), released };
  },
  "an async iterator"(text) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    const inner = thenSilence([text]);
    const iterator = { next: () => inner.next(), return: release };
    return { chunks: { [Symbol.asyncIterator]: () => iterator }, released };
  },
};

describe.each(Object.entries(SOURCES))("%s is released", (_, open) => {
  test("by leaving the loop", async () => {
    const { chunks, released } = open("12");
    for await (const value of stream(digit(), chunks)) {
      expect(value).toBe("1");
      break;
    }
    await released;
  });

  test("by bad input", async () => {
    const { chunks, released } = open("1?");
    expect(await drain(stream(digit(), chunks))).toEqual({
      values: ["1"],
      error: expect.any(ParseError),
    });
    await released;
  });

  test("by a callback that throws", async () => {
    const { chunks, released } = open("12");
    const error = new Error("mine");
    const item = digit().pipe(
      map(() => {
        throw error;
      }),
    );
    expect((await drain(stream(item, chunks))).error).toBe(error);
    await released;
  });

  test.each(["before the start", "between values", "during a read"])(
    "by an abort %s",
    async (when) => {
      const { chunks, released } = open("12");
      const controller = new AbortController();
      if (when === "before the start") controller.abort("stop");
      const digits = stream(digit(), chunks, { signal: controller.signal });
      if (when === "between values") await digits.next();
      const rest = when === "during a read" && drain(digits);
      await settle();
      controller.abort("stop");
      await released;
      expect(await (rest || drain(digits))).toEqual({
        values: rest ? ["1", "2"] : [],
        error: "stop",
      });
    },
  );
});

test("a generator runs its finally block before the loop is left", async () => {
  const log = [];
  function* source() {
    try {
      yield "12";
    } finally {
      log.push("released");
    }
  }
  for await (const value of stream(digit(), source())) if (log.push(value)) break;
  expect(log).toEqual(["1", "released"]);
});

test("a finished stream lets go of its signal and its lock", async () => {
  const { signal } = new AbortController();
  const chunks = ReadableStream.from(["1"]);
  expect(await drain(stream(digit(), chunks, { signal }))).toEqual({ values: ["1"] });
  expect([getEventListeners(signal, "abort"), chunks.locked]).toEqual([[], false]);
});

test("a source's error comes after every complete item, and a cut item is not yielded", async () => {
  const error = new Error("lost");
  async function* source() {
    yield* [...chunksOf("x".repeat(3000), 1000), "\nab"];
    throw error;
  }
  expect(await drain(stream(/.+\n?/, source()))).toEqual({
    values: ["x".repeat(3000) + "\n"],
    error,
  });
});

describe("real sources", () => {
  const lines = Array.from({ length: 3000 }, (_, n) => `${n} é😀`);
  const text = lines.join("\n") + "\n";

  test("a file", async () => {
    const folder = mkdtempSync(join(tmpdir(), "pipeparse-"));
    try {
      writeFileSync(join(folder, "lines"), text);
      const file = createReadStream(join(folder, "lines"), { highWaterMark: 1001 });
      expect(await drain(stream(line, decodeStream(file)))).toEqual({ values: lines });
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  test("a fetch body, whose connection closes when the loop is left", async () => {
    let closed;
    const server = createServer((_, response) => {
      closed = once(response, "close");
      for (const chunk of chunksOf(utf8(text), 1001)) response.write(chunk);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    try {
      const { body } = await fetch(`http://127.0.0.1:${server.address().port}/`);
      const values = [];
      for await (const value of stream(line, decodeStream(body))) {
        if (values.push(value) === lines.length) break;
      }
      expect(values).toEqual(lines);
      await closed;
    } finally {
      server.closeAllConnections();
      server.close();
    }
  });
});

describe("decodeStream", () => {
  test.each([
    [utf8("\ufeffaé😀"), {}, "aé😀"],
    [Buffer.from("\ufeffa😀", "utf16le"), {}, "a😀"],
    [Buffer.from("a😀", "utf16le"), { encoding: "utf-16le" }, "a😀"],
    [Uint8Array.of(0x63, 0xe9), { encoding: "latin1" }, "cé"],
  ])("gives the same text for every cut (%#)", async (bytes, options, text) => {
    for (const chunks of cutsOf(bytes)) {
      const { values, error } = await drain(decodeStream(chunks, options));
      expect([values.join(""), error]).toEqual([text, undefined]);
    }
  });

  test.each([[[0xff, 0x61]], [[0xc3]]])(
    "gives the text before %j, then decode's error",
    async (bad) => {
      const bytes = Uint8Array.of(...utf8("ab\n"), ...bad);
      for (const chunks of cutsOf(bytes)) {
        const { values, error } = await drain(stream(line, decodeStream(chunks)));
        expect([values, error.errors[0].span.start.offset]).toEqual([["ab"], 3]);
        expect(() => decode(bytes)).toThrow(error);
      }
    },
  );

  test("refuses text", async () => {
    expect((await drain(decodeStream(["a"]))).error).toBeInstanceOf(TypeError);
  });
});

describe("parseTransform", () => {
  const transform = (item, options?) => parseTransform(onEngine(item), options);

  test("is a TransformStream from chunks to values", async () => {
    const lines = transform(line);
    expect(lines).toBeInstanceOf(TransformStream);
    const values = ReadableStream.from(["a", "\nb\nc", "\n"]).pipeThrough(lines);
    expect(await drain(values)).toEqual({ values: ["a", "b", "c"] });
  });

  test("gives every value before an error, and cancels the source with it", async () => {
    const cancel = jest.fn();
    const chunks = new ReadableStream({ start: (queue) => queue.enqueue("123?"), cancel });
    const { values, error } = await drain(chunks.pipeThrough(transform(digit(), { source: "in" })));
    expect([values, error.message]).toEqual([["1", "2", "3"], expect.stringMatching(/^in:1:4: /)]);
    await settle();
    expect(cancel).toHaveBeenCalledWith(error);
  });

  test("passes a cancellation back, and an abort forward", async () => {
    const [cancelled, aborted] = [transform(line), transform(line)];
    const reading = cancelled.readable.getReader();
    reading.read();
    await settle();
    await reading.cancel("enough");
    await expect(cancelled.writable.getWriter().write("a")).rejects.toBe("enough");
    await aborted.writable.abort("broken");
    expect((await drain(aborted.readable)).error).toBe("broken");
  });

  test("yields a long line while the writer is idle", async () => {
    const { readable, writable } = transform(line);
    const writer = writable.getWriter();
    for (const chunk of [...chunksOf("x".repeat(3000), 1000), "\n"]) writer.write(chunk);
    expect((await readable.getReader().read()).value).toHaveLength(3000);
  });

  test("holds a writer back until values are read", async () => {
    const { readable, writable } = transform(line);
    const [writer, written] = [writable.getWriter(), jest.fn()];
    for (let n = 0; n < 9; n++) writer.write("a\n").then(written);
    await readable.getReader().read();
    await settle();
    expect(written).toHaveBeenCalledTimes(1);
  });
});
