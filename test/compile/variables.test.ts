import { alt, lazy, lookahead, seq, succeed, variable } from "pipeparse";
import { ascii, atOffset, byte, origin, takeBytes, uint } from "pipeparse/binary";
import {
  chain,
  dispatch,
  many,
  map,
  memo,
  next,
  optional,
  sepBy,
  store,
  times,
} from "pipeparse/combinators";
import { compile } from "pipeparse/compile";

const size = variable(0);
const stored = uint(8).pipe(store(size));
const valueOf = (parser, bytes, options = {}) =>
  parser.parseOrThrow(Uint8Array.from(bytes), { prefix: true, ...options });

describe("a stored variable in compiled code", () => {
  const undone = seq(stored, byte(0xff));

  test.each([
    ["an alternative", alt(undone, succeed(0))],
    ["a round", undone.pipe(many())],
    ["a separator", succeed(0).pipe(sepBy(undone))],
    ["a lookahead", lookahead(stored)],
    ["a part with an origin", undone.pipe(origin(), optional())],
  ])("is restored when %s is taken back", (_, parser) => {
    expect(valueOf(seq(stored, parser, size.get()).pipe(compile()), [1, 2, 3])[2]).toBe(1);
  });

  test("comes from the parser before, and goes on to the one after", () => {
    const inner = seq(size.get(), stored).pipe(compile());
    expect(valueOf(seq(size.set(7), inner, size.get()), [9])).toEqual([7, [7, 9], 9]);
  });

  test("starts afresh in each run, even after one that threw", () => {
    const refuse = (n) => (n === 5 ? JSON.parse("") : n);
    const parser = seq(size.get(), stored.pipe(map(refuse))).pipe(compile());
    expect(() => valueOf(parser, [5])).toThrow(SyntaxError);
    expect([valueOf(parser, [1]), valueOf(parser, [2])]).toEqual([
      [0, 1],
      [0, 2],
    ]);
  });

  test("outlasts a run of the same parser that a callback makes", () => {
    const again = (n) => n > 1 && valueOf(parser, [n - 1]);
    const parser = seq(size.get(), stored.pipe(map(again)), size.get()).pipe(compile());
    expect(valueOf(parser, [2])).toEqual([0, [0, false, 1], 2]);
  });

  test.each([
    ["chain", succeed(0).pipe(chain(() => size.get()))],
    ["memo", size.get().pipe(memo())],
    ["ascii", ascii(lazy(() => size.get()))],
    ["update", size.update((n) => n)],
  ])("is seen from %s", (_, reader) => {
    const parser = stored.pipe(next(reader), many(), compile());
    expect(valueOf(parser, [1, 2, 3])).toEqual([1, 2, 3]);
  });

  test("is shared with rules that run close to maxDepth", () => {
    const level = lazy(() => seq(takeBytes(size.get()), stored, level.pipe(optional())));
    const parser = seq(level, size.get());
    const input = Array.from({ length: 60 }, (_, index) => index % 3);
    const options = { maxDepth: 45 };
    expect(valueOf(parser.pipe(compile()), input, options)).toEqual(
      valueOf(parser, input, options),
    );
  });

  test("lets a rule come back to its place while the variable changes", () => {
    const less = size.get().pipe(
      map((n) => n - 1),
      store(size),
    );
    const down = lazy(() => less.pipe(dispatch({ 0: succeed("done") }, down)));
    expect(valueOf(stored.pipe(next(down), compile()), [200])).toBe("done");
  });

  test("lets a pointer come back to its target while the variable changes", () => {
    const count = seq(size.get(), uint(8)).pipe(
      map(([n]) => n + 1),
      store(size),
    );
    const hop = lazy(() => count.pipe(dispatch({ 40: succeed("done") }, hop.pipe(atOffset(0)))));
    expect(valueOf(hop.pipe(times(1), compile()), [0])).toEqual(["done"]);
  });
});
