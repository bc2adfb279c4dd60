// The fix and the hole of each error, and the order of the errors.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { openDocument, repair } from "pipeparse/editor";
import { lexer } from "pipeparse/tokens";
import { braced, changed, name, token, word } from "./support.js";

/** For each error: its offset, its fix, and its hole. */
const errorsOf = (text, parser = braced) =>
  parser
    .pipe(repair())
    .parse(text)
    .errors.map(({ span, fix, hole }) =>
      [
        span.start.offset,
        fix && changed(text, { ...fix, pieces: fix.insert ? [{ text: fix.insert }] : [] }),
        hole && `${hole.name}@${hole.offset}`,
      ]
        .filter((part) => part !== undefined)
        .join(" "),
    );

describe("the fix for a hole deletes the least item", () => {
  test.each([
    ["a statement", "a = 1; b = ; c = 2;", ["11 a = 1; ‹b = ;› c = 2; value@11"]],
    ["with a comment in its line", "a = // b\nc = 2;", ["11 ‹a =› // b\nc = 2; value@3"]],
    ["an operand and its operator", "a = 1 * ;", ["8 a = 1 ‹* ›; value@8"]],
    ["the last of several", "a = 1 <= 2 * ;", ["13 a = 1 <= 2 ‹* ›; value@13"]],
    ["the first operand", "a = * 1;", ["4 a = ‹*› 1; value@4"]],
    ["a prefix too", "a = [1, !];", ["9 a = [1‹, !›]; value@9"]],
    ["the first of a list", "a = [!, 1];", ["6 a = [‹!,› 1]; value@6"]],
    ["the middle of a list", "a = [1, !, 2];", ["9 a = [1, ‹!,› 2]; value@9"]],
    ["all of a list", "a = [!];", ["6 a = [‹!›]; value@6"]],
    ["a comma too many, which has no hole", "a = [1, ];", ["8 a = [1‹, ›];"]],
    ["what a check refused, which has none either", "a = [1, 100];", ["8 a = [1‹, 100›];"]],
    [
      "shared by two errors in it",
      "if then a = [1 2]; end b{}",
      ["3 ‹if then› a = [1 2]; end b{} value@3", "15 if then ‹a = [1 2]; end› b{} value@3"],
    ],
    [
      "for each of two",
      "a = ; b = 1; c = ;",
      ["4 ‹a = ;› b = 1; c = ; value@4", "17 a = ; b = 1; ‹c = ;› value@17"],
    ],
    [
      "between other errors",
      "a = [1 2]; b = ; c = [3 4];",
      [
        "7 a = [1«,» 2]; b = ; c = [3 4];",
        "15 a = [1 2]; ‹b = ;› c = [3 4]; value@15",
        "24 a = [1 2]; b = ; c = [3«,» 4];",
      ],
    ],
  ])("%s", (_, text, expected) => expect(errorsOf(text)).toEqual(expected));

  const number = token(P.integer());
  const pair = (key) => P.seq(word(key), number);

  test.each([
    [
      "an optional part",
      P.seq(name, pair("at").pipe(C.optional()), token(";")),
      "a at;",
      ["4 a ‹at›; integer@4"],
    ],
    [
      "a part of any order",
      P.anyOrder({ a: pair("a"), b: pair("b").pipe(C.optional()) }),
      "b a 1",
      ["2 ‹b ›a 1 integer@2"],
    ],
    [
      "an operator of two words",
      number.pipe(
        C.precedence([[C.infixLeft(P.seq(word("and"), word("not")), () => 0)]]),
        C.skip(";"),
      ),
      "1 and not ;",
      ["10 1 ‹and not ›; integer@10"],
    ],
    ["but no alternative that must be there", P.alt(pair("a"), pair("b")), "a", ["1 integer@1"]],
    [
      "or else it supplies literals",
      P.seq(token("="), P.alt(number, P.seq("(", ")"))),
      "=",
      ["1 =«()» integer@1"],
    ],
    [
      "or there is no fix for it",
      P.seq(token("("), number, token(")"), token(";")),
      "( )",
      ["2 integer@3"],
    ],
  ])("%s", (_, parser, text, expected) => expect(errorsOf(text, parser)).toEqual(expected));
});

describe("behind a lexer", () => {
  const { tokenize, token: kind } = lexer(
    { name: /[a-z]+/, string: /"[^"\n]*"/, ",": "," },
    { skip: /\s+/ },
  );
  const list = tokenize.pipe(
    C.reparse(P.alt(kind("name"), kind("string")).pipe(C.sepBy(kind(",")))),
  );

  test.each([
    [
      "its error leads, and the rest are in order",
      "a b, c d, e ?, f g",
      [
        "12 a b, c d, e ‹?›, f g",
        "2 a«,» b, c d, e ?, f g",
        "7 a b, c«,» d, e ?, f g",
        "17 a b, c d, e ?, f«,» g",
      ],
    ],
    [
      "its error may lie beside an earlier one",
      "a, b, c, d, e,, ? f",
      ["16 a, b, c, d, e,, ‹?› f", "14 a, b, c, d, e,‹,› ? f"],
    ],
    ["its error may come from a later mark", 'a b, "c, d', ['5 a b, "c, d«"»', '2 a«,» b, "c, d']],
  ])("%s", (_, text, expected) => expect(errorsOf(text, list)).toEqual(expected));
});

test("errors past the most that are wanted are left out, and that is said", () => {
  const parse = (maxErrors) => braced.pipe(repair()).parse("a = [1 2 3];", { maxErrors });
  expect([1, 2].map(parse).map(({ errors, truncated }) => [errors.length, truncated])).toEqual([
    [1, true],
    [2, undefined],
  ]);
});

test("a value that needs both a fix and a recover keeps its warnings", () => {
  const item = P.digit().pipe(
    C.warnUnless((digit) => digit !== "0", "zero"),
    C.skip(";"),
    C.recover(P.skipPast(";"), () => null),
  );
  const result = item.pipe(C.many(), C.between("[", "]"), repair()).parse("0;x;]");
  expect(result).toMatchObject({ recovered: ["0", null], warnings: [{ message: "zero" }] });
});

test("a fix has no space where the grammar allows none", () => {
  expect(errorsOf("1+", P.seq(P.integer(), "+", "x"))).toEqual(["2 1+«x»"]);
});

test("a long check is run once the error inside it is mended", () => {
  let checked;
  const list = name.pipe(
    C.sepBy(token(",")),
    C.must((all) => (checked = all.length), "empty"),
  );
  expect(openDocument(list, "ab, ".repeat(300) + "c d").errors).toHaveLength(1);
  expect(checked).toBe(302);
});
