import * as P from "pipeparse";
import { takeBytes, uint } from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { anyItem } from "pipeparse/tokens";
import { chunksOf, cutsOf, drain, line, settle, stream, thenSilence } from "./support.js";

const first = async (item, chunks, options?) =>
  (await stream(item, thenSilence(chunks), options).next()).value;

describe("while the source is idle", () => {
  test.each([0, 5, 1024, 1500, 70_000, 300_001])("a line of %i is yielded", async (size) => {
    const text = "x".repeat(size);
    const byUnits = P.noneOf("\n").pipe(C.many(), C.text(), C.skip("\n"));
    for (const item of [line, byUnits, P.regexp(/(.*)\n/u, 1)]) {
      expect(await first(item, [...chunksOf(text, 1000), "\n"])).toBe(text);
    }
  });

  test("so is a line whose terminator is cut inside a surrogate pair", async () => {
    const chunks = [...chunksOf("x".repeat(50_000), 1000), "\ud83d", "\ude00"];
    expect(await first(P.regexp(/[^😀]*😀/u), chunks)).toHaveLength(50_002);
  });

  test("an error is thrown once its word is whole", async () => {
    await expect(first(P.digit(), ["oo", "ps "])).rejects.toThrow('found "oops"');
    await expect(first(P.digit(), ["?"])).rejects.toThrow('found "?"');
  });

  test("an item that more input could change is held back", async () => {
    const yielded = jest.fn();
    first(P.integer(), ["12"]).then(yielded);
    first(P.newline(), ["\r"]).then(yielded);
    await settle();
    expect(yielded).not.toHaveBeenCalled();
  });

  test("the read that was under way is not lost", async () => {
    let resume;
    async function* source() {
      yield* [...chunksOf("x".repeat(3000), 1000), "\na"];
      await new Promise((resolve) => (resume = resolve));
      yield "b\n";
    }
    const lines = stream(line, source());
    expect((await lines.next()).value).toHaveLength(3000);
    resume();
    await settle();
    expect(await drain(lines)).toEqual({ values: ["ab"] });
  });
});

describe("a long item in small chunks", () => {
  async function attempts(body, input) {
    const started = jest.fn();
    const item = P.succeed(0).pipe(C.tap(started), C.next(body));
    expect((await drain(stream(item, chunksOf(input, 500)))).values).toHaveLength(1);
    return started.mock.calls.length;
  }

  test("builds its value only a few times", async () => {
    const list = P.integer().pipe(C.sepBy(","), C.skip(";"));
    expect(await attempts(list, "1,".repeat(250_000) + "1;")).toBeLessThan(16);
  });

  test("is not tried again inside one run of a pattern", async () => {
    expect(await attempts(line, "x".repeat(2e6) + "\n")).toBeLessThan(10);
    const string = P.regexp(/"(?:[^"\\]|\\.)*"/);
    expect(await attempts(string, `"${'x\\"'.repeat(500_000)}"`)).toBeLessThan(10);
  });
});

describe("maxItemSize", () => {
  const word = P.regexp(/[a-z]+| /);

  test("allows that size, and refuses one more at the item's start, for every cut", async () => {
    for (const chunks of cutsOf("abcde abcdef " + "x".repeat(20))) {
      const { values, error } = await drain(stream(word, chunks, { maxItemSize: 5 }));
      expect(values).toEqual(["abcde", " "]);
      expect(error.message).toBe("1:7: item is longer than maxItemSize (5 characters)");
      expect(error.errors[0]).toMatchObject({ kind: "limit", found: '"abcdef"' });
    }
  });

  test("bounds how far an item looks ahead, for every cut", async () => {
    const item = P.anyChar().pipe(C.followedBy(/.*;/));
    for (const chunks of cutsOf("a" + "-".repeat(30) + ";")) {
      const { values, error } = await drain(stream(item, chunks, { maxItemSize: 5 }));
      expect([values, error.errors[0].kind]).toEqual([[], "limit"]);
    }
  });

  test("does not cut short the word of another error", async () => {
    for (const chunks of cutsOf("1" + "x".repeat(30))) {
      const { error } = await drain(stream(P.digit(), chunks, { maxItemSize: 1 }));
      expect(error.errors[0]).toMatchObject({ kind: "syntax", found: `"${"x".repeat(30)}"` });
    }
  });

  test.each([
    [line, "x".repeat(100), 50_000],
    [uint(32).pipe(C.chain(takeBytes)), new Uint8Array(100).fill(255), 0],
  ])("stops an item that never ends (%#)", async (item, chunk, most) => {
    let read = 0;
    function* endless() {
      for (; ; read += chunk.length) yield chunk;
    }
    const { error } = await drain(stream(item, endless(), { maxItemSize: 50_000 }));
    expect([error.errors[0].kind, read]).toEqual(["limit", most]);
  });

  test.each([0, -1, 1.5, NaN, "9"])("cannot be %p", (maxItemSize) => {
    expect(() => stream(line, [], { maxItemSize })).toThrow(RangeError);
  });
});

describe("a consumer", () => {
  test("that is slow slows both the reading and the parsing", async () => {
    const [read, parsed] = [jest.fn(() => "a\nb\n"), jest.fn()];
    async function* source() {
      for (;;) yield read();
    }
    const lines = stream(line.pipe(C.tap(parsed)), source());
    await settle();
    expect(read).not.toHaveBeenCalled();
    for (let n = 0; n < 3; n++) await lines.next();
    await settle();
    expect([read.mock.calls.length, parsed.mock.calls.length]).toEqual([2, 3]);
  });

  test("may ask for several values at once", async () => {
    const lines = stream(line, thenSilence(["a\nb", "\nc", "\n"]));
    const steps = await Promise.all([lines.next(), lines.next(), lines.next()]);
    expect(steps.map(({ value }) => value)).toEqual(["a", "b", "c"]);
  });

  test("keeps its views, though the source refills one buffer", async () => {
    const input = Uint8Array.from({ length: 15_000 }, (_, n) => n % 251);
    function* refilled() {
      const memory = new Uint8Array(100);
      for (const chunk of chunksOf(input, 100)) yield (memory.set(chunk), memory);
    }
    for (const size of [3, 5000]) {
      expect((await drain(stream(takeBytes(size), refilled()))).values).toEqual(
        chunksOf(input, size),
      );
    }
  });

  test("gets an error once, and then the end", async () => {
    const digits = stream(P.digit(), ["x"]);
    await expect(digits.next()).rejects.toThrow(P.ParseError);
    expect(await digits.next()).toEqual({ done: true, value: undefined });
  });
});

describe("misuse", () => {
  const custom = P.custom((_, at) => ({ value: 0, end: at + 1 }));
  const recovering = P.digit().pipe(C.recover(P.skipPast(";"), () => "?"));

  test.each([
    ["custom", custom],
    ["recover", recovering],
  ])("%s is refused, as soon as it is known", async (name, parser) => {
    const error = new P.GrammarError(`${name} cannot be used in a stream`);
    expect(() =>
      stream(
        P.alt(
          "a",
          P.lazy(() => parser),
        ),
        [],
      ),
    ).toThrow(error);
    const made = P.string("a").pipe(C.chain(() => parser));
    for (const chunks of cutsOf("a1"))
      expect((await drain(stream(made, chunks))).error).toEqual(error);
  });

  test("it is known however many rules the grammar's rules make", () => {
    const rules = [...Array(200).keys()].map((i) => () => P.string(`${i};`));
    const item = P.lazy(() => P.alt(...[...rules, () => custom].map((make) => P.lazy(make))));
    expect(() => stream(item, [])).toThrow("custom cannot be used in a stream");
  });

  test("a grammar that makes rules for ever is streamed", async () => {
    const nested = () => P.alt(P.digit(), P.lazy(nested).pipe(C.between("(", ")")));
    expect(await drain(stream(nested(), ["((1", "))2"]))).toEqual({ values: ["1", "2"] });
  });

  test("custom may read a whole value inside reparse", async () => {
    expect(await drain(stream(line.pipe(C.reparse(custom)), ["a", "\n"]))).toEqual({ values: [0] });
  });

  test.each([
    [line, [Uint8Array.of(10)], "this parser reads a string: pass the bytes through decodeStream"],
    [P.lazy(() => uint(8)), ["a"], "this parser reads a Uint8Array"],
    [line, ["a", Uint8Array.of(10)], "a stream cannot mix strings and bytes"],
    [line, [7], "a chunk must be a string or a Uint8Array"],
  ])("chunks of the wrong kind are a TypeError (%#)", async (item, chunks, message) => {
    expect((await drain(stream(item, chunks))).error).toEqual(new TypeError(message));
  });

  test("so is a source, or a parser, that cannot stream", () => {
    expect(() => stream(line, undefined)).toThrow(/^chunks must be an iterable/);
    expect(() => stream(anyItem(), [])).toThrow("a stream is text or bytes");
  });

  test("a source with no chunks suits a parser of bytes", async () => {
    expect(await drain(stream(uint(8), []))).toEqual({ values: [] });
  });
});
