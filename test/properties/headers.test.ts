// `seqObj` reads neighbouring parts of fixed width in one step. Behind `lazy` it cannot see them.
import fc from "fast-check";
import { alt, lazy, lookahead, seq, seqObj, variable } from "pipeparse";
import { byte, bytes, encoded, int, lengthPrefixed, takeBytes, uint } from "pipeparse/binary";
import { many, map, optional, store, to } from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { parseStream } from "pipeparse/stream";
import { cutsOf, drain } from "../behaviour/stream/support.js";
import { check, settings } from "./settings.js";

const variables = [variable(0), variable(1)];

/** Each part, with some bytes that it accepts. */
const PARTS = {
  u8: [uint(8), [200]],
  u16: [uint(16), [1, 200]],
  u16le: [uint(16, "le"), [1, 200]],
  u24: [uint(24), [1, 2, 200]],
  u32: [uint(32), [200, 1, 2, 3]],
  u32le: [uint(32, "le"), [1, 2, 3, 200]],
  i16: [int(16), [200, 1]],
  byte: [byte(7), [7]],
  bytes: [bytes("PK"), [0x50, 0x4b]],
  nothing: [bytes([]), []],
  padding: [takeBytes(3), [9, 9, 9]],
  pair: [seq(uint(8), takeBytes(1)), [4, 5]],
  checkedPair: [seq(uint(8), byte(5)), [4, 5]],
  text: [encoded(2), [0x68, 0x69]],
  store0: [uint(8).pipe(store(variables[0])), [2]],
  store1: [uint(16, "le").pipe(store(variables[1])), [0, 0]],
  storeAgain: [uint(8).pipe(store(variables[1])), [1]],
  get: [variables[0].get(), []],
  counted: [takeBytes(variables[1].get()), [6]],
};

const layouts = fc.array(fc.tuple(fc.constantFrom(...Object.keys(PARTS)), fc.boolean()), {
  maxLength: 20,
  size: "max",
});

function headerOf(layout, wrap = (part) => part) {
  const parts = layout.map(([name, isKept], index) => {
    const part = wrap(PARTS[name][0]);
    return isKept ? [`key${index}`, part] : part;
  });
  // As entries, so that the order of the keys counts.
  return { object: seqObj(...parts), entries: seqObj(...parts).pipe(map(Object.entries)) };
}

const hidden = (part) => lazy(() => part);
const sampleOf = (layout) => Uint8Array.from(layout.flatMap(([name]) => PARTS[name][1]));
const withVariables = (parser) => seq(parser, ...variables.map((each) => each.get()));

const PLACES = {
  alone: ({ entries }) => entries,
  "with its value dropped": ({ object }) => object.pipe(to("dropped")),
  repeated: ({ entries }) =>
    seq(lookahead(entries), lookahead(entries), variables[0].set(9), entries),
  "in a choice": ({ entries }) => alt(seq(entries, byte(1)), entries).pipe(optional()),
  "in a shorter field": ({ entries }) => entries.pipe(lengthPrefixed(5)),
};

test.each(Object.entries(PLACES))("a header reads as its parts do, %s", (_, place) => {
  check(layouts, 60, (layout) => {
    const parser = withVariables(place(headerOf(layout)));
    const byParts = withVariables(place(headerOf(layout, hidden)));
    const engines = [parser, parser.pipe(compile())];
    const sample = sampleOf(layout);
    const spoilt = [...sample.keys()].flatMap((at) => [
      sample.subarray(0, at),
      sample.with(at, 255),
    ]);
    for (const input of [sample, ...spoilt]) {
      const expected = byParts.parse(input, { prefix: true });
      for (const engine of engines) expect(engine.parse(input, { prefix: true })).toEqual(expected);
    }
  });
});

test("headers stream as they parse, at every cut", async () => {
  const holds = async (layout) => {
    const whole = [["byte", false], ["u8", true], ...layout.slice(0, 6)];
    const input = Uint8Array.of(...sampleOf(whole), ...sampleOf(whole));
    const expected = headerOf(whole, hidden).entries.pipe(many()).parse(input);
    for (const chunks of cutsOf(input)) {
      const { values, error } = await drain(parseStream(headerOf(whole).entries, chunks));
      expect(error?.errors ?? values).toEqual(expected.errors ?? expected.value);
    }
  };
  await fc.assert(fc.asyncProperty(layouts, holds), settings(40));
});
