// A label holds after the operators of a table, and names the tag of a dispatch.
import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { openDocument } from "pipeparse/editor";
import { complete, railroad, toEbnf } from "pipeparse/inspect";
import { hex } from "../../support/inputs.js";
import { error, value } from "../../support/verdict.js";

const list = (...parts) => parts;
const same = (each) => each;
const STEPS = Object.entries({
  nothing: same,
  map: C.map(same),
  must: C.must(() => true, "no"),
  named: C.named("Named"),
  context: C.context("context"),
  memo: C.memo(),
  compile: compile(),
  store: C.store(P.variable(0)),
  attempt: C.attempt(),
  "several steps": (parser) => parser.pipe(C.memo(), C.map(same), compile(), C.named("Named")),
});

describe("the label of a table", () => {
  const atom = P.alt(P.digit(), P.keyword("nil"), P.seq("(", P.digit(), ")"));
  const levels = [
    [C.postfix("!", list)],
    [C.prefix("-", list)],
    [C.infixRight("^", list)],
    [C.infixLeft("+", list)],
    [C.infixNone("<", list)],
  ];
  const table = atom.pipe(C.precedence(levels));
  const labelled = C.label("expression");
  const expression = table.pipe(labelled);
  const missing = (text) => `${text.length - 1}-${text.length} expected expression, found "?"`;
  const TEXTS = ["?", "1+?", "1^?", "1<?", "-?", "--?", "1+-?", "1!+2^?"];
  const expectLabel = (parser, texts = TEXTS) =>
    expect(texts.map((text) => error(parser, text))).toEqual(texts.map(missing));

  test.each(STEPS)("holds after each operator, through %s", (_, step) => {
    const parser = table.pipe(step, labelled);
    expectLabel(parser);
    expect(value(parser, "-1!+2^3")).toEqual(value(table, "-1!+2^3"));
  });

  test("holds with mapSpan, which still sees its spans", () => {
    const mapSpan = (_, { start, end }) => [start.offset, end.offset];
    const parser = atom.pipe(C.precedence(levels, { mapSpan }), labelled);
    expectLabel(parser);
    expect(value(parser, "-1+2")).toEqual([0, 4]);
  });

  test("holds in a table that is the operand of another", () => {
    const outer = C.precedence([[C.infixLeft("&", list)]]);
    const texts = [...TEXTS, "1&?", "1&2+?", "1&-?"];
    expectLabel(table.pipe(outer, labelled), texts);
    expectLabel(table.pipe(C.label("sum"), outer, labelled), texts);
  });

  test("holds inside a recursive rule", () => {
    const rule = P.lazy(() =>
      P.alt(P.digit(), rule.pipe(C.between("(", ")"))).pipe(C.precedence(levels), labelled),
    );
    expectLabel(rule, ["(?", "(1+?", "1+(-?"]);
  });

  test("gives way to a later label", () => {
    expectLabel(table.pipe(C.label("earlier"), labelled));
  });

  test("leaves deeper failures, the operators and the table itself as they were", () => {
    for (const text of ["1+(?", "1+(2?", "1+2?"])
      expect(error(expression, text)).toBe(error(table, text));
    expect(error(table, "1+?")).toBe('2-3 expected "(", "-", "nil" or digit, found "?"');
  });

  test("is not drawn for each operand", () => {
    for (const draw of [toEbnf, railroad]) {
      const count = (parser) => draw(parser).split("expression").length;
      expect(count(expression)).toBe(count(P.seq(table).pipe(labelled)));
    }
    expect(toEbnf(expression)).toContain('"nil"');
  });

  test("does not rename the tokens of a tree, nor change their colours", () => {
    const leaves = (node) =>
      node.kind === "rule" ? node.children.flatMap(leaves) : [`${node.from} ${node.name}`];
    const [plain, named] = [table, expression].map((each) => openDocument(each, "-1+nil^(2)"));
    expect(leaves(named.root)).toEqual(leaves(plain.root));
    expect(named.highlights()).toEqual(plain.highlights());
  });

  test("completes an operand after an operator as it does at the start", () => {
    const texts = (completions) => completions.map(({ text }) => text).sort();
    const atStart = texts(complete(expression, ""));
    expect(atStart).toEqual(["expression"]);
    expect(texts(complete(expression, "1+"))).toEqual(atStart);
    const document = openDocument(expression, "1+");
    for (const offset of [0, 2])
      expect(texts(document.complete(offset))).toEqual(["(", "-", "expression", "nil"]);
    expect(texts(complete(expression, "1+ni"))).toEqual(["nil"]);
  });
});

describe("the label of a tag", () => {
  const type = B.uint(8).pipe(C.label("packet type"));
  const cases = C.dispatch({ 16: B.uint(8) });

  test.each(STEPS)("names an unknown one, through %s", (_, step) => {
    expect(error(type.pipe(step, cases), hex("36 00"))).toBe("0-1 unknown packet type 0x36");
  });

  test("is the outermost one", () => {
    const parser = type.pipe(C.label("opcode"), cases);
    expect(error(parser, hex("36"))).toBe("0-1 unknown opcode 0x36");
  });

  test.each([
    [B.uint(16), hex("12 34"), "0-2 unknown type 0x1234"],
    [B.uint(64), hex("00 00 00 00 00 00 00 36"), "0-8 unknown type 0x36"],
    [B.int(8), hex("ff"), "0-1 unknown type -1"],
    [B.encoded(2), hex("61 62"), '0-2 unknown type "ab"'],
    [P.integer(), "54", "0-2 unknown type 54"],
    [P.letter(), "x", '0-1 unknown type "x"'],
  ])("shows a number of bytes in hex, and any other as it is: %#", (tag, input, message) => {
    const parser = tag.pipe(C.label("type"), C.dispatch({ 16: P.eof() }));
    expect(error(parser, input)).toBe(message);
  });
});
