import { decimal, integer, longest, regexp, seq, string, succeed, variable } from "pipeparse";
import { bytes } from "pipeparse/binary";
import { many, next, required, skip, to, warnUnless } from "pipeparse/combinators";
import { openDocument } from "pipeparse/editor";
import { lint, sample, toEbnf } from "pipeparse/inspect";
import { writer } from "pipeparse/write";

test("takes the alternative that reads most, wherever it stands", () => {
  const sign = longest("<", "<=>", "<=");
  for (const text of ["<", "<=", "<=>"]) expect(sign.parseOrThrow(text)).toBe(text);
  expect(longest(bytes([1]), bytes([1, 2])).parseOrThrow(Uint8Array.of(1, 2))).toHaveLength(2);
});

test("takes the first on a tie, even of empty matches", () => {
  expect(longest(string("if").pipe(to("keyword")), /[a-z]+/).parseOrThrow("if")).toBe("keyword");
  expect(longest("a", succeed(1), succeed(2)).parseOrThrow("")).toBe(1);
});

test("lists all that was expected, cold or warm, and the furthest failure of a loser", () => {
  const parser = seq(longest("a", seq("a", "b", "c"), "d", ""), ";");
  for (let time = 0; time < 3; time++) {
    expect(parser.parse("x").error.expected).toEqual(['";"', '"a"', '"d"']);
    expect(parser.parse("abx").error.message).toBe('expected "c", found "x"');
    expect(longest("a", "b").parse("x").error.expected).toEqual(['"a"', '"b"']);
  }
  expect(longest().parse("").ok).toBe(false);
});

test("keeps the variables and warnings of the winner alone", () => {
  const seen = variable("none");
  const option = (text) =>
    seen.set(text).pipe(
      skip(text),
      warnUnless(() => false, text),
    );
  const result = longest(option("a"), option("abc"), option("ab"))
    .pipe(next(seen.get()))
    .parse("abc");
  expect(result).toMatchObject({ value: "abc", warnings: [{ message: "abc" }] });
});

test("a commit in any alternative stands", () => {
  const parser = longest("ab", seq("a", string("c").pipe(required())));
  expect(parser.parse("ab").error.message).toBe('expected "c", found "b"');
});

test("works under the tools", () => {
  const number = longest(integer(), decimal());
  const list = number.pipe(skip(";"), many());
  expect(lint(list, { strict: true })).toEqual([]);
  expect(list.pipe(writer())([1, 1.5])).toBe("1;1.5;");
  expect(sample(longest("a", "ab"), { count: 2 }).sort()).toEqual(["a", "ab"]);
  expect(toEbnf(longest("a", regexp(/b/)))).toContain('"a" | "b"');
  expect(openDocument(list, "1;").edit({ from: 1, to: 1, insert: ".5" }).errors).toEqual([]);
});
