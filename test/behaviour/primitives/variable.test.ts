import {
  alt,
  anyChar,
  digit,
  generate,
  GrammarError,
  letter,
  lookahead,
  not,
  seq,
  string,
  variable,
} from "pipeparse";
import {
  attempt,
  chain,
  many,
  manyTill,
  map,
  next,
  optional,
  reparse,
  required,
  sepBy,
  skip,
} from "pipeparse/combinators";

const count = variable(0);
const bump = count.update((n) => n + 1);
const counting = (text) => bump.pipe(next(text));
const countAfter = (parser, input) =>
  parser.pipe(next(count.get())).parseOrThrow(input, { prefix: true });

test("get, set and update yield the value, and consume nothing", () => {
  const parser = seq(count.get(), count.set(5), bump, count.get(), count.set(0), count.get());
  expect(parser.parse("x", { prefix: true })).toEqual({
    ok: true,
    value: [0, 5, 6, 6, 0, 0],
    end: 0,
  });
});

test("they suit any kind of input", () => {
  expect([bump.parseOrThrow([]), bump.parseOrThrow(new Uint8Array())]).toEqual([1, 1]);
});

test("variables are apart, even with one initial value", () => {
  const other = variable(0);
  expect(seq(bump, other.get(), other.set(7), count.get()).parseOrThrow("")).toEqual([1, 0, 7, 1]);
});

test.each([undefined, null, NaN, -0, false])("a variable may hold %p", (value) => {
  expect(count.set(value).pipe(next(count.get())).parseOrThrow("")).toBe(value);
});

test("each run starts afresh, even inside another", () => {
  const nested = seq(bump, letter().pipe(map(() => bump.parseOrThrow(""))), bump);
  expect(nested.parseOrThrow("a")).toEqual([1, 1, 2]);
  expect(nested.parseOrThrow("a")).toEqual([1, 1, 2]);
});

test.each([
  ["alt", alt(counting("b"), counting("c"), counting("a")), "a", 1],
  ["optional", counting("b").pipe(optional()), "a", 0],
  ["many", counting("a").pipe(many()), "aab", 2],
  ["sepBy", counting("a").pipe(sepBy(counting(","))), "a,a,b", 3],
  ["a trailing separator", counting("a").pipe(sepBy(counting(","), { trailing: true })), "a,b", 2],
  ["manyTill", anyChar().pipe(manyTill(counting(";"))), "ab;", 1],
  ["lookahead", lookahead(counting("a")), "a", 0],
  ["not", not(counting("b")), "a", 0],
  ["attempt", counting(string("b").pipe(required())).pipe(attempt(), optional()), "a", 0],
  ["reparse", counting("a").pipe(reparse(counting("b")), optional()), "a", 0],
])("backtracking in %s restores it", (_, parser, input, expected) => {
  expect(countAfter(parser, input)).toBe(expected);
});

test("it goes into a reparse and comes out again", () => {
  expect(countAfter(counting("a").pipe(reparse(counting("a"))), "a")).toBe(2);
});

test("it can steer the grammar", () => {
  const mark = variable("");
  const open = anyChar().pipe(chain(mark.set));
  const close = generate(function* () {
    return yield* string(yield* mark.get());
  });
  const parser = open.pipe(next(digit()), skip(close));
  expect(parser.parseOrThrow("|1|")).toBe("1");
  expect(parser.parse("|1/").error.message).toBe('expected "|", found "/"');
});

test.each([2, 4, 5, 30])("each of %d that are set in any order keeps its last value", (size) => {
  const variables = Array.from({ length: size }, () => variable(0));
  const expected = variables.map(() => 0);
  const settings = Array.from({ length: 200 }, (_, step) => {
    const index = (step * step + (step >> 2)) % size;
    return variables[index].set((expected[index] = step % 3));
  });
  const parser = seq(...settings).pipe(next(seq(...variables.map((each) => each.get()))));
  expect(parser.parseOrThrow("")).toEqual(expected);
});

test("update needs a function", () => {
  expect(() => count.update(1)).toThrow(GrammarError);
});
