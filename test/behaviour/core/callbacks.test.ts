import { describe, expect, jest, test } from "@jest/globals";
import {
  alt,
  charWhere,
  custom,
  digit,
  generate,
  ignore,
  not,
  quoted,
  rest,
  seq,
  seqObj,
  string,
  succeed,
  take,
} from "pipeparse";
import {
  attempt,
  chain,
  combine,
  debug,
  fold,
  many,
  map,
  mapSpan,
  must,
  next,
  optional,
  tap,
  text,
  times,
  to,
  tryMap,
} from "pipeparse/combinators";
import { error, settled } from "../../support/verdict.js";

/** Each way to give a callback, on a parser that reads nothing before it is called. */
const USES = Object.entries({
  map: (fn) => succeed(0).pipe(map(fn)),
  tap: (fn) => succeed(0).pipe(tap(fn)),
  combine: (fn) => seq().pipe(combine(fn)),
  mapSpan: (fn) => succeed(0).pipe(mapSpan(fn)),
  tryMap: (fn) => succeed(0).pipe(tryMap(fn)),
  must: (fn) => succeed(0).pipe(must(fn, "no")),
  chain: (fn) => succeed(0).pipe(chain(() => succeed(fn()))),
  "fold's initial": (fn) => string("z").pipe(fold(fn, () => 0)),
  "fold's step": (fn) => string("a").pipe(fold(() => 0, fn)),
  charWhere: (fn) => charWhere(fn, "any"),
  custom: (fn) => custom((_, end) => ({ value: fn(), end })),
  generate: (fn) =>
    generate(function* () {
      yield* succeed(fn());
    }),
  debug: (fn) => string("z").pipe(debug("z", { log: fn }), optional()),
});

const DROPS = Object.entries({
  to: (parser) => parser.pipe(to(0)),
  text: (parser) => parser.pipe(text()),
  ignore: (parser) => seq(ignore(parser)),
  not: (parser) => not(parser),
  "a dropped repetition": (parser) => parser.pipe(times(1), to(0)),
  "a dropped object": (parser) => seqObj(["a", parser]).pipe(next("")),
  "an abandoned branch": (parser) => alt(seq(parser, "z"), "a"),
});

describe.each(USES)("the callback of %s", (_, use) => {
  test.each(DROPS)("runs once a parse under %s", (_, drop) => {
    const fn = jest.fn(() => true);
    settled(drop(use(fn)), "a");
    expect(fn).toHaveBeenCalledTimes(3);
  });

  test("throws through unchanged", () => {
    for (const thrown of [new RangeError("mine"), "text", undefined, null]) {
      const parser = alt(
        use(() => {
          throw thrown;
        }).pipe(attempt()),
        "a",
      );
      const caught = [];
      for (let run = 0; run < 3; run++) {
        try {
          parser.parse("a");
        } catch (error) {
          caught.push(error === thrown);
        }
      }
      expect(caught).toEqual([true, true, true]);
    }
  });
});

test.each([map, tap, combine, mapSpan, tryMap, chain, (fn) => must(fn, "no")])(
  "%p calls nothing after a failure",
  (operator) => {
    const fn = jest.fn();
    expect(error(seq("a").pipe(operator(fn)), "x")).toBe('0-1 expected "a", found "x"');
    expect(fn).not.toHaveBeenCalled();
  },
);

test("a callback gets the whole value, though its own is dropped", () => {
  const seen = [];
  const parts = seq(/a+/, digit().pipe(many(), text()), seqObj(["b", take(1)]), quoted(), rest());
  parts
    .pipe(
      tap((all) => seen.push(all)),
      to(0),
    )
    .parseOrThrow('aa12b"c"d');
  expect(seen).toEqual([["aa", "12", { b: "b" }, "c", "d"]]);
});
