import * as P from "pipeparse";
import { encoded, lengthPrefixed, restBytes, takeBytes, uint } from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { createFeed, parseTransform } from "pipeparse/stream";
import { json } from "../../../examples/json.js";
import { reply } from "../../../examples/resp/index.js";
import { onEngine } from "../../support/engine.js";
import { chunksOf, cutsOf, drain, line, stream, thenSilence } from "./support.js";

const feedOf = (item, options?) => createFeed(onEngine(item), options);
const entry = P.integer().pipe(C.skip(";"));
const encode = (text) => new TextEncoder().encode(text);

/** The values, each with the index of the chunk that brought it. */
function arrivals(item, chunks) {
  const feed = feedOf(item);
  return chunks.flatMap((chunk, index) => [...feed.push(chunk)].map((value) => [index, value]));
}

describe("a feed", () => {
  test("gives the values of the whole parse, for every cut", () => {
    for (const chunks of cutsOf("1,22,333")) {
      const feed = feedOf(P.integer().pipe(C.skip(P.alt(",", P.eof()))));
      const values = chunks.flatMap((chunk) => [...feed.push(chunk)]);
      expect([...values, ...feed.end()]).toEqual([1, 22, 333]);
    }
  });

  test("parses an item only when it is read, and keeps those that were not", () => {
    const parsed = jest.fn();
    const feed = feedOf(entry.pipe(C.tap(parsed)));
    feed.push("1;2;");
    expect(parsed).not.toHaveBeenCalled();
    const [first] = feed.push("3;4");
    expect([first, parsed.mock.calls.length, feed.rest()]).toEqual([1, 1, "2;3;4"]);
    expect([...feed.push(";")]).toEqual([2, 3, 4]);
  });

  test("throws an error when it is reached, and from then on", () => {
    const feed = feedOf(entry, { source: "in" });
    const items = feed.push("1;x;");
    expect(items.next().value).toBe(1);
    expect(() => items.next()).toThrow('in:1:3: expected end of input or integer, found "x"');
    expect(() => [...feed.push("2;")]).toThrow(P.ParseError);
    expect(feed.rest()).toBe("x;2;");
  });

  test("throws at the end for an item that is cut off, and takes no more", () => {
    const feed = feedOf(entry);
    expect([...feed.push("1")]).toEqual([]);
    expect(() => [...feed.end()]).toThrow('1:2: expected ";", found end of input');
    expect(() => feed.push(";")).toThrow(new TypeError("a feed takes no chunk after end()"));
  });

  test("hands over the rest, though the caller refills its buffer", () => {
    const feed = feedOf(uint(16));
    expect(feed.rest()).toEqual(new Uint8Array());
    const memory = Uint8Array.of(0, 1, 2);
    feed.push(memory);
    const [first] = feed.push(memory.fill(7));
    expect([first, feed.rest()]).toEqual([1, Uint8Array.of(2, 7, 7, 7)]);
  });

  test("counts half of a surrogate pair among the rest", () => {
    const feed = feedOf(line);
    expect([...feed.push("a\nb\ud83d")]).toEqual(["a"]);
    expect(feed.rest()).toBe("b\ud83d");
  });

  test.each([
    ["takeBytes", takeBytes(uint(32))],
    ["chain", uint(32).pipe(C.chain(encoded))],
    ["lengthPrefixed", restBytes().pipe(lengthPrefixed(uint(32)))],
    ["times", uint(8).pipe(C.times(uint(32)))],
    [
      "times of a large grammar",
      P.alt(...Array.from({ length: 3000 }, () => uint(8))).pipe(C.times(uint(32))),
    ],
  ])("refuses a length past maxItemSize at once, in %s", (_, item) => {
    const options = { maxItemSize: 260 };
    expect([...feedOf(item, options).push(Uint8Array.of(0, 0, 1, 0))]).toEqual([]);
    expect(() => [...feedOf(item, options).push(Uint8Array.of(0, 0, 1, 1))]).toThrow(
      "1:1: item is longer than maxItemSize (260 bytes)",
    );
  });

  test("refuses such a length in the middle of a long item", () => {
    const feed = feedOf(reply, { maxItemSize: 100_000 });
    for (const chunk of chunksOf(encode("*2001\r\n" + ":1\r\n".repeat(2000)), 100))
      expect([...feed.push(chunk)]).toEqual([]);
    expect(() => [...feed.push(encode("$99999\r\n"))]).toThrow("longer than maxItemSize");
  });

  test("checks its options", () => {
    expect(() => createFeed(line, { maxItemSize: 0 })).toThrow(RangeError);
    expect(() => createFeed(line, { onWarning: 1 })).toThrow(
      new TypeError("onWarning must be a function, but createFeed was given 1"),
    );
  });
});

describe("warnings", () => {
  const item = P.integer().pipe(
    C.warnUnless((n) => n < 10, "large"),
    C.skip(";"),
  );

  test("come once, before their item, for every cut", () => {
    for (const chunks of cutsOf("11;2;33;")) {
      const log = [];
      const feed = feedOf(item, { onWarning: ({ span }) => log.push(`at ${span.start.offset}`) });
      for (const chunk of chunks) for (const value of feed.push(chunk)) log.push(value);
      expect(log).toEqual(["at 0", 11, 2, "at 5", 33]);
    }
  });

  test("reach a stream's listener too", async () => {
    const onWarning = jest.fn();
    await drain(stream(item, ["1;2", "2;"], { onWarning }));
    expect(onWarning.mock.calls).toMatchObject([[{ kind: "warning", message: "large" }]]);
  });
});

describe("a long item", () => {
  const strings = Array.from({ length: 130 }, (_, n) => `s${n}é`);
  const bulk = (text) => `$${encode(text).length}\r\n${text}\r\n`;
  const array = `*${strings.length}\r\n${strings.map(bulk).join("")}`;
  const value = { list: strings.map((name, n) => ({ name: name + "😀", n: [n, n / 8] })) };
  const indented = "a:\n" + " b\n c:\n  d\n".repeat(150) + "e";
  const word = P.regexp(/\w/);
  const nested = P.lazy(() => P.seq(word, P.string(":").pipe(C.next(block), C.optional())));
  const block = nested.pipe(C.block());

  test.each([
    ["nested arrays of Redis", reply, encode(`*3\r\n${array}${array}:7\r\n`)],
    ["JSON", json.pipe(C.skip(";")), JSON.stringify(value, null, 1) + ";"],
    ["blocks", P.seq(word, ":", block.pipe(C.followedBy("\ne")), "\ne"), indented],
    ["a line", line, "x😀".repeat(600) + "\n"],
    ["a comment", P.seq(P.trivia({ block: ["/*", "*/"] }), ";"), `/*${"*x".repeat(700)}*/;`],
  ])("of %s comes with the unit that decides it", (_, item, input) => {
    for (const size of [1, 333]) {
      const chunks = chunksOf(input, size);
      expect(arrivals(item, chunks)).toEqual([[chunks.length - 1, item.parseOrThrow(input)]]);
    }
  });

  test("fails with the chunk that shows the error, as the whole parse does", () => {
    const input = "\n" + JSON.stringify(value, null, 1).replace('"s129', "?");
    const feed = feedOf(json);
    const at = input.indexOf("?");
    for (const chunk of chunksOf(input.slice(0, at), 100))
      expect([...feed.push(chunk)]).toEqual([]);
    expect(() => [...feed.push("?")]).toThrow(new P.ParseError(json.parse(input).errors));
  });

  test("is judged by the stream's own positions", () => {
    const early = P.letter().pipe(
      C.mark(),
      C.must(({ start }) => start.line === 3 && start.column === start.offset - 3, "misplaced"),
    );
    const item = P.alt(P.seq(/\d/, "\n"), early.pipe(C.many1(), C.skip(";")), /[^!]+!/);
    const chunks = chunksOf(`1\n2\n${"x".repeat(3000)};`, 100);
    expect(arrivals(item, chunks).map(([index]) => index)).toEqual([0, 0, chunks.length - 1]);
  });

  describe("reads each part only a few times", () => {
    let reads;
    const digit = P.charWhere((char) => (reads++, char >= "0" && char <= "9"), "digit");
    const count = 20_000;
    const header = P.integer().pipe(C.skip(":"));
    const listed = `[${Array(count).fill(7)}]`;
    const counted = `${count}:${"7".repeat(count)}`;
    const list = digit.pipe(C.sepBy(","), C.between("[", "]"));
    const generated = P.generate(function* () {
      return yield* digit.pipe(C.times(yield* header));
    });

    test.each([
      ["sepBy", list, listed],
      ["a check", list.pipe(C.must((all) => all.length > 1, "too few")), listed],
      ["manyTill", digit.pipe(C.manyTill(";")), "7".repeat(count) + ";"],
      ["times", digit.pipe(C.times(header)), counted],
      ["chain", header.pipe(C.chain((n) => P.seq(digit).pipe(C.times(n)))), counted],
      ["generate", generated, counted],
    ])("under %s", (_, item, input) => {
      reads = 0;
      expect(arrivals(item, chunksOf(input, 500))[0][1]).toHaveLength(count);
      expect(reads).toBeLessThan(5 * count);
    });

    test("in a stream, even where nothing can be reused", async () => {
      const loop = P.generate(function* () {
        for (let left = yield* header; left; left--) yield* digit;
      });
      reads = 0;
      const chunks = chunksOf(`100000:${"7".repeat(100_000)}`, 1000);
      expect((await stream(loop, thenSilence(chunks)).next()).done).toBe(false);
      expect(reads).toBeLessThan(6 * 100_000);
    });
  });

  test.each([
    ["a pattern", line, "x".repeat(300_000) + "\n"],
    ["a string", P.quoted(), `"${"x\\n".repeat(100_000)}"`],
    ["a comment", P.seq(P.trivia({ block: ["/*", "*/"] }), ";"), `/*${"x".repeat(300_000)}*/;`],
  ])("is not tried again inside %s", (_, body, input) => {
    const started = jest.fn(() => true);
    const item = P.succeed(0).pipe(C.must(started, "never"), C.next(body));
    expect(arrivals(item, chunksOf(input, 1000))).toHaveLength(1);
    expect(started.mock.calls.length).toBeLessThan(15);
  });

  test("gives a callback each value once, though it changes the value in place", () => {
    const counters = P.digit().pipe(
      C.map(() => ({ seen: 0 })),
      C.many(),
      C.tap((all) => all.forEach((each) => each.seen++)),
    );
    const item = P.seq(counters, P.letter().pipe(C.manyTill(";")));
    const [[, [all]]] = arrivals(item, chunksOf("1".repeat(2000) + "x".repeat(2000) + ";", 50));
    expect(all).toEqual(Array(2000).fill({ seen: 1 }));
  });

  test("needs no timer in a stream or a transform", async () => {
    const item = P.regexp(/[^]*?;/);
    const chunks = chunksOf("x".repeat(20_000) + ";", 300);
    const timers = ["setTimeout", "setInterval", "setImmediate"].map((name) =>
      jest.spyOn(globalThis, name),
    );
    try {
      expect((await stream(item, thenSilence(chunks)).next()).value).toHaveLength(20_001);
      const { readable, writable } = parseTransform(onEngine(item));
      const read = readable.getReader().read();
      const writer = writable.getWriter();
      for (const chunk of chunks) void writer.write(chunk);
      expect((await read).value).toHaveLength(20_001);
      for (const timer of timers) expect(timer).not.toHaveBeenCalled();
    } finally {
      jest.restoreAllMocks();
    }
  });
});
