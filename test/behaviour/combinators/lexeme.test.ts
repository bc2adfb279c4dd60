import { describe, expect, test } from "@jest/globals";
import { keyword, optWhitespace, regexp, seq, string, trivia, whitespace } from "pipeparse";
import { lexeme, many, map, skip, to } from "pipeparse/combinators";

const spaces = {
  optWhitespace: optWhitespace(),
  whitespace: whitespace(),
  trivia: trivia({ line: "//", block: ["/*", "*/"] }),
  "tabs alone": regexp(/\t*/),
  "one blank at most": regexp(/ ?/),
  "a class past ASCII": regexp(/[ \u0080\u00a0]*/),
  "a replaced class": regexp(/ */).pipe(to(null)),
  "a group": regexp(/( *)/, 1),
};

const tokens = {
  "one character": string("a"),
  NUL: string("\0"),
  "two characters": string("ab"),
  "any case": string("a", { ignoreCase: true }),
  "a keyword": keyword("a"),
  "a pattern": regexp(/[ab]/),
};

const gaps = ["", " ", "  ", "\t", " \t", "\u0080", " \u00a0", "/", " /**/ ", "// c\n"];
const inputs = ["a", "A", "ab", "\0"].flatMap((word) =>
  gaps.flatMap((gap) => [word + gap, word + gap + word + gap + word, gap + word]),
);

describe.each(Object.entries(spaces))("with %s as the space", (_, space) => {
  test("lexeme gives what skip gives, on every kind of token", () => {
    for (const token of Object.values(tokens)) {
      const [fused, plain] = [lexeme(space), skip(space)].map((step) => {
        const parser = token.pipe(step, many());
        return JSON.stringify(inputs.map((input) => parser.parse(input)));
      });
      expect(fused).toBe(plain);
    }
  });
});

test("a callback in the space runs after every token", () => {
  const seen = [];
  const token = lexeme(regexp(/ */).pipe(map((gap) => seen.push(gap))));
  seq(token("a"), token("a"), token("a")).parseOrThrow("aa a");
  expect(seen).toEqual(["", " ", ""]);
});
