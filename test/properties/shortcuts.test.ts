// Shortcuts that random grammars seldom meet, each against the plain parser that it stands for.
import fc from "fast-check";
import {
  alt,
  digit,
  lazy,
  optWhitespace,
  regexp,
  seq,
  string,
  stringFrom,
  trivia,
} from "pipeparse";
import * as operators from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { check } from "./settings.js";

const { between, label, lexeme, many, precedence, required, skip } = operators;

const textOf = (...units) =>
  fc.array(fc.constantFrom(...units), { maxLength: 14, size: "max" }).map((all) => all.join(""));
const inputsOf = (...units) => fc.array(textOf(...units), { minLength: 10, maxLength: 10 });

function expectSame(actual, expected, inputs) {
  for (const input of inputs) {
    for (const prefix of [false, true])
      expect(actual.parse(input, { prefix })).toEqual(expected.parse(input, { prefix }));
  }
}

test("a compiled table of plain operators groups as the kernel's climber does", () => {
  const sign = fc.constantFrom("+", "-", "--", "*", "<", "<-");
  const level = fc.record({
    infix: fc.constantFrom("infixLeft", "infixRight", "infixNone"),
    infixes: fc.array(sign, { maxLength: 2 }),
    prefixes: fc.array(sign, { maxLength: 1 }),
    postfixes: fc.array(fc.constantFrom("!", "!!", seq("[", digit().pipe(required()))), {
      maxLength: 1,
    }),
  });
  const inputs = inputsOf("1", "2", "1", "2", "-x", "+", "-", "*", "<", "!", "[", "(", ")");
  const tree = (...parts) => parts;
  check(
    fc.tuple(fc.array(level, { minLength: 1, maxLength: 5 }), inputs),
    200,
    ([levels, inputs]) => {
      const table = levels.map(({ infix, infixes, prefixes, postfixes }) => [
        ...infixes.map((op) => operators[infix](op, tree)),
        ...prefixes.map((op) => operators.prefix(op, tree)),
        ...postfixes.map((op) => operators.postfix(op, tree)),
      ]);
      const parser = lazy(() =>
        alt(digit(), "-x", parser.pipe(between("(", ")"))).pipe(precedence(table)),
      );
      const chains = inputs.map(
        (input) => "1" + input.replace(/[12]/g, "").split("").join("2") + "3",
      );
      expectSame(parser.pipe(compile()), parser, [...inputs, ...chains]);
    },
  );
});

test("lexeme is skip", () => {
  const spaces = [
    optWhitespace(),
    regexp(/[\t_]*/),
    regexp(/ */),
    regexp(/ ?/),
    regexp(/[ 😀]*/u),
    trivia(),
    trivia({ newlines: false }),
    trivia({ line: "//", block: ["/*", "*/"] }),
  ];
  const tokens = [
    "a",
    "ab",
    "/",
    /[ab]+/,
    /b*/,
    /[^a]/u,
    regexp(/(a)b/, 1),
    string("a", { ignoreCase: true }),
  ];
  const inputs = inputsOf("a", "b", "A", " ", " ", "\t", "\n", "_", "/", "*", "\u00a0", "\0", "😀");
  check(
    fc.tuple(fc.constantFrom(...spaces), fc.constantFrom(...tokens), inputs),
    150,
    ([space, token, inputs]) =>
      expectSame(
        lexeme(space)(token).pipe(many({ max: 20 })),
        alt(token).pipe(skip(space), many({ max: 20 })),
        inputs.flatMap((input) => [input, "a" + input]),
      ),
  );
});

test("stringFrom is a choice of its strings, longest first", () => {
  const word = fc
    .array(fc.constantFrom("a", "b", "é"), { maxLength: 3 })
    .map((all) => all.join(""));
  check(
    fc.tuple(fc.array(word, { maxLength: 5 }), inputsOf("a", "b", "é", "c")),
    150,
    ([words, inputs]) => {
      const sorted = words.toSorted((a, b) => b.length - a.length);
      const inGrammar = (parser) => seq(parser, parser.pipe(label("word")), "c");
      expectSame(inGrammar(stringFrom(...words)), inGrammar(alt(...sorted)), inputs);
    },
  );
});
