import { alt, identifier, keyword, regexp, seq, trivia } from "pipeparse";
import { label, lexeme, many } from "pipeparse/combinators";
import { openDocument } from "pipeparse/editor";
import { complete, sample } from "pipeparse/inspect";
import { writer } from "pipeparse/write";

const name = identifier(/[a-z][\w-]*/i, { reserved: ["if", "end", "end-if"] });
const messageOf = (parser, input) => parser.parse(input).error.message;

test.each(["i", "iffy", "endif", "end-", "If"])("%s is a name", (text) => {
  expect(name.parseOrThrow(text)).toBe(text);
});

test.each(["if", "end", "end-if"])("%s is said to be reserved", (word) => {
  expect(name.parse(word).error).toMatchObject({
    message: `expected name, found reserved word "${word}"`,
    expected: ["name"],
    span: { start: { offset: 0 } },
  });
});

test("anything else is only not a name", () => {
  expect(messageOf(name, "1")).toBe('expected name, found "1"');
});

test("a reserved word is named beside all else that was expected, and under a label", () => {
  expect(messageOf(alt("(", name), "if")).toBe('expected "(" or name, found reserved word "if"');
  expect(messageOf(alt(name, "(").pipe(label("value")), "if")).toBe(
    'expected value, found reserved word "if"',
  );
});

test("a keyword in its own place is not blamed for an error straight after it", () => {
  const block = seq(lexeme(trivia())(name).pipe(many()), keyword("end"), ";");
  expect(messageOf(block, "a end)")).toBe('expected ";", found ")"');
});

test.each([
  [true, ["SELECT", "ſelect"], ["selects"]],
  ["ascii", ["SELECT", "Select"], ["ſelect", "selects"]],
])("ignoreCase: %s", (ignoreCase, refused, accepted) => {
  const word = identifier(/\p{L}+/u, { reserved: new Set(["select", "a.b"]), ignoreCase });
  for (const text of refused) expect(word.parse(text).error.found).toBe(`reserved word "${text}"`);
  for (const text of [...accepted, "axb"]) expect(word.parseOrThrow(text)).toBe(text);
});

test("with no reserved words, every match is a name", () => {
  expect(identifier(/[a-z]*/, { reserved: [], ignoreCase: true }).parseOrThrow("")).toBe("");
});

test.each([[undefined], [{}], [{ reserved: "if" }], [{ reserved: [1] }]])(
  "%j is refused as options",
  (options) => {
    expect(() => identifier(/a/, options)).toThrow(
      "identifier needs a list of strings as reserved",
    );
  },
);

test("the tools know it as a name, and keep clear of the reserved words", () => {
  const short = identifier(/[ab]/, { reserved: ["a"] });
  expect(new Set(sample(short, { count: 5 }))).toEqual(new Set(["b"]));
  expect(complete(seq("let ", name), "let ", 4)).toEqual(
    complete(seq("let ", regexp(/[a-z]+/).pipe(label("name"))), "let ", 4),
  );
  expect(openDocument(seq("let ", name), "let if").errors[0].found).toBe('reserved word "if"');
  const write = name.pipe(writer());
  expect(write("iffy")).toBe("iffy");
  expect(() => write("if")).toThrow("a name that is not reserved");
});
