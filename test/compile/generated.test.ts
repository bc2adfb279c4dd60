// What the generated code is like. That it gives the right results is tested by the "compiled"
// project and by test/properties.
import { afterEach, describe, expect, jest, test } from "@jest/globals";
import {
  alt,
  createLanguage,
  digit,
  integer,
  keyword,
  lazy,
  letter,
  regexp,
  seq,
  seqObj,
  string,
  stringFrom,
  variable,
} from "pipeparse";
import { uint } from "pipeparse/binary";
import {
  attempt,
  chain,
  combine,
  label,
  many,
  map,
  memo,
  next,
  optional,
  reparse,
  required,
  sepBy,
  skip,
  text,
} from "pipeparse/combinators";
import { compile } from "pipeparse/compile";

const RealFunction = Function;

/** Records the source of each grammar that is compiled. */
function watchSources() {
  const sources = [];
  jest.spyOn(globalThis, "Function").mockImplementation(function (...args) {
    if (args[0] === "data") sources.push(args.at(-1));
    return new RealFunction(...args);
  });
  return sources;
}

function sourceOf(parser, input) {
  const sources = watchSources();
  parser.pipe(compile()).parse(input);
  jest.restoreAllMocks();
  expect(sources).toHaveLength(1);
  return sources[0];
}

afterEach(() => void jest.restoreAllMocks());

describe("when code is generated", () => {
  test("once, on first use", () => {
    const sources = watchSources();
    const parser = digit().pipe(many(), compile());
    expect(sources).toHaveLength(0);
    expect(parser.parseOrThrow("12")).toEqual(["1", "2"]);
    expect(parser.parseOrThrow("3")).toEqual(["3"]);
    expect(sources).toHaveLength(1);
  });

  test("a compiled part of a parser made at run time is not compiled again", () => {
    const sources = watchSources();
    const word = letter().pipe(many(), text(), compile());
    const parser = digit().pipe(
      chain(() => seq(":", word)),
      many(),
      compile(),
    );
    expect(parser.parseOrThrow("1:ab2:c3:d")).toEqual([
      [":", "ab"],
      [":", "c"],
      [":", "d"],
    ]);
    expect(sources).toHaveLength(2);
  });

  test("the inner parser of a reparse is compiled too, once", () => {
    const sources = watchSources();
    const parser = regexp(/[^,]+/).pipe(reparse(integer()), sepBy(","), compile());
    expect(parser.parseOrThrow("1,2,3")).toEqual([1, 2, 3]);
    expect(sources).toHaveLength(2);
  });

  test("where it is forbidden, the closures run and it is not tried again", () => {
    const forbid = jest.spyOn(globalThis, "Function").mockImplementation(function () {
      throw new EvalError("refused");
    });
    const parser = integer().pipe(sepBy(","), compile());
    expect([parser.parseOrThrow("1,2"), parser.parseOrThrow("3")]).toEqual([[1, 2], [3]]);
    expect(forbid).toHaveBeenCalledTimes(1);
  });
});

describe("the code", () => {
  test("has a function for each rule, under its name", () => {
    const { List } = createLanguage({
      List: (r) => r["an item"].pipe(sepBy(",")),
      "an item": () => digit(),
    });
    const source = sourceOf(List, "1");
    expect(source).toMatch(/function List\$\d+\(state, at\)/);
    expect(source).toMatch(/function an_item\$\d+\(state, at\)/);
  });

  test("grows in step with a grammar that doubles at each level", () => {
    const doubled = (levels) => {
      let parser = string("a");
      for (let i = 0; i < levels; i++) parser = alt(seq(parser, "+", parser), seq("(", parser));
      return sourceOf(parser, "x").length;
    };
    expect(doubled(12)).toBeLessThan(2.5 * doubled(6));
  });

  test("keeps functions small in a choice of a thousand words", () => {
    const words = Array.from({ length: 1000 }, (_, i) => i.toString(36) + "!");
    const parser = stringFrom(...words);
    const sizes = sourceOf(parser, "a!")
      .split("\nfunction ")
      .slice(1)
      .map((part) => part.length);
    expect(Math.max(...sizes)).toBeLessThan(20_000);
    const compiled = parser.pipe(compile());
    expect(words.map((word) => compiled.parseOrThrow(word))).toEqual(words);
    expect(compiled.parse("a?")).toEqual(parser.parse("a?"));
  });

  test.each([/-?(?:0|[1-9]\d*)(?:\.\d+)?/, /"(?:[^"\\]|\\["\\])*"/, /[a-z]{2,4}/i, /a|ab/])(
    "runs %s as loops",
    (pattern) => expect(sourceOf(regexp(pattern), "a")).not.toContain(".test(input)"),
  );

  test.each([/a*ab/, /(?:a|ab)c/, /a+?/, /a\b/, /(a)\1/])(
    "leaves %s to the regexp engine",
    (pattern) => expect(sourceOf(regexp(pattern), "a")).toContain(".test(input)"),
  );

  test("makes no tuple for combine", () => {
    const sum = seq(digit(), digit()).pipe(combine((a, b) => a + b));
    expect(sourceOf(sum, "12")).toMatch(/spread\$\d+\(part\d+, part\d+\)/);
  });

  test("checks the length once for a run of fields", () => {
    const record = seqObj(["a", uint(8)], ["b", uint(16)], ["c", uint(32)]);
    expect(sourceOf(record, new Uint8Array(7)).match(/> length/g)).toHaveLength(1);
  });

  test("asks about an empty round only where one can come", () => {
    expect(sourceOf(digit().pipe(many()), "1")).not.toContain("emptyRound");
    expect(sourceOf(regexp(/a*/).pipe(sepBy(",")), "a")).not.toContain("emptyRound");
    expect(sourceOf(regexp(/a*/).pipe(sepBy(/,?/)), "a")).toContain("emptyRound");
  });

  test("looks for a committed failure only where one can come", () => {
    expect(sourceOf(alt(seq("a", "b"), "c"), "c")).not.toContain("at < -1");
    expect(sourceOf(alt(seq("a", string("b").pipe(required())), "c"), "c")).toContain("at < -1");
  });

  test("reads the character that a choice goes by only once", () => {
    const parser = alt(alt("a", "b").pipe(label("letter")), seq(digit(), "").pipe(text()));
    expect(sourceOf(parser, "a").match(/at < length \?|at >= length|char = /g)).toHaveLength(1);
  });

  test("saves variables only in a grammar that sets one", () => {
    const maybe = digit().pipe(optional());
    expect(sourceOf(maybe, "1")).not.toContain("variables");
    expect(sourceOf(variable(0).set(1).pipe(next(maybe)), "1")).toContain("state.trail");
  });
});

describe("a run of characters that is handed to the regexp engine", () => {
  const patterns = [/[^;]*/, /[^;]+;/, /[^;]{1,30}/, /[^;]{25}/, /[^;]{26,};/, /[^;]*/u, /.+/iu];

  test.each(patterns)("%s ends where the engine says, at any length", (pattern) => {
    const parser = seq("<", pattern);
    const compiled = parser.pipe(compile());
    for (let length = 0; length < 40; length++) {
      for (const tail of ["", ";", "é;", "😀a;", "\n"]) {
        const input = "<" + "a".repeat(length) + tail;
        const options = { prefix: true };
        expect(compiled.parse(input, options)).toEqual(parser.parse(input, options));
      }
    }
  });

  test.each([/[^;]*/, /[^;]{1,20000000}/])("%s needs no stack", (pattern) => {
    const input = "a".repeat(2e7);
    expect(regexp(pattern).pipe(compile()).parseOrThrow(input)).toHaveLength(2e7);
  });

  test("is one of free text, not of digits", () => {
    expect(sourceOf(regexp(/[^;]*/), "a")).toContain("skipRun");
    expect(sourceOf(regexp(/\d*/), "1")).not.toContain("skipRun");
  });
});

describe("unusual grammars", () => {
  test.each(["if", "if(", "iffy", "if_", "ifé", "if\u0301", "if→", "if𝐀", "if😀"])(
    "a keyword's boundary, which is judged inline only in ASCII, on %j",
    (input) => {
      for (const word of [undefined, /[a-zé]/, /[^(]/, /f{2}/, /f?/, /f|_/]) {
        const parser = keyword("if", { word });
        const options = { prefix: true };
        expect(parser.pipe(compile()).parse(input, options)).toEqual(parser.parse(input, options));
      }
    },
  );

  test.each([1, 15, 17, 31, 33, 100])("an alternative that starts %i rules deep", (depth) => {
    const nest = (parser, count) =>
      count
        ? nest(
            lazy(() => parser),
            count - 1,
          )
        : parser;
    const deep = nest(nest(string("a"), depth >> 1).pipe(attempt()), depth - (depth >> 1));
    const parser = lazy(() => alt(deep, "b"));
    const compiled = parser.pipe(compile());
    for (let maxDepth = 1; maxDepth < 110; maxDepth++) {
      for (const input of ["a", "b", "c"])
        expect(compiled.parse(input, { maxDepth })).toEqual(parser.parse(input, { maxDepth }));
    }
  });

  test("one that unfolds for ever", () => {
    const nested = () => lazy(() => alt(seq("(", nested(), ")"), seq("[", nested(), "]"), "x"));
    const input = "([".repeat(20) + "x" + "])".repeat(20);
    expect(nested().pipe(text(), compile()).parseOrThrow(input)).toBe(input);
  });

  test("a broken rule throws only if it is reached", () => {
    const broken = lazy(() => {
      throw new Error("not yet");
    });
    const parser = alt("a", broken).pipe(compile());
    expect(parser.parseOrThrow("a")).toBe("a");
    expect(() => parser.parse("b")).toThrow("not yet");
  });

  test("a memo has one table, whether compiled code or a closure reaches it", () => {
    const seen = jest.fn((value) => value);
    const word = regexp(/[a-z]+/).pipe(map(seen), memo());
    const parser = alt(word.pipe(skip("!")), string("").pipe(chain(() => word))).pipe(compile());
    expect(parser.parseOrThrow("ab")).toBe("ab");
    expect(seen).toHaveBeenCalledTimes(1);
  });

  test("a stack overflow is placed where it struck", () => {
    const nested = lazy(() => seq("[", nested));
    const { error } = nested.pipe(compile()).parse("[".repeat(1e6), { maxDepth: Infinity });
    expect(error.kind).toBe("limit");
    expect(error.span.start.offset).toBeGreaterThan(1000);
  });
});

test("names that are alike in length, start, middle and end are kept apart", () => {
  const names = ["abcde", "axcde", "abcxe", "abcde", "aécde", "ab", "abb", "a", "abcdefghijklm"];
  const parser = regexp(/[a-zé]+/).pipe(sepBy(" "), compile());
  const twice = [...names, ...names];
  expect(parser.parseOrThrow(twice.join(" "))).toEqual(twice);
});
