import { describe, expect, test } from "@jest/globals";
import {
  alt,
  createLanguage,
  digit,
  eof,
  lazy,
  not,
  optWhitespace,
  rest,
  seq,
  string,
  variable,
} from "pipeparse";
import {
  attempt,
  between,
  chain,
  many,
  manyTill,
  map,
  named,
  next,
  optional,
  sepBy,
  skip,
  times,
} from "pipeparse/combinators";
import { error, refuses, settled, value } from "../../support/verdict.js";

const nested = lazy(() =>
  nested.pipe(
    between("[", "]"),
    map((n) => n + 1),
    optional(0),
  ),
);
const brackets = (depth) => "[".repeat(depth) + "]".repeat(depth);

describe("depth", () => {
  test.each([1, 2, 31, 32, 33, 64, 65, 200])("is limited to %d active rules", (maxDepth) => {
    expect(value(nested, brackets(maxDepth - 1), { maxDepth })).toBe(maxDepth - 1);
    expect(error(nested, brackets(maxDepth), { maxDepth })).toBe(
      `${maxDepth}-${maxDepth + 1} nested too deeply`,
    );
  });

  test("is limited to 2,500 by default", () => {
    const open = lazy(() => string("[").pipe(next(open)));
    expect(settled(open, "[".repeat(1e6)).error).toMatchObject({
      kind: "limit",
      expected: [],
      span: { start: { offset: 2500 } },
    });
    expect(value(nested, brackets(1000))).toBe(1000);
  });

  test("counts only the rules that are active", () => {
    expect(value(lazy(() => "a").pipe(many()), "a".repeat(99), { maxDepth: 1 })).toHaveLength(99);
    expect(value(seq(seq("a")), "a", { maxDepth: 0 })).toEqual([["a"]]);
  });

  test("counts a rule that a choice could have passed over", () => {
    const parser = alt(
      lazy(() => lazy(() => "a")),
      "b",
    );
    expect(value(parser, "b")).toBe("b");
    expect(error(parser, "b", { maxDepth: 1 })).toBe("0-1 nested too deeply");
  });

  test("is a limit that nothing backtracks from", () => {
    for (const first of [nested.pipe(attempt()), not(nested), nested.pipe(many({ max: 1 }))])
      expect(settled(alt(first, rest()), "[".repeat(50), { maxDepth: 40 }).error.kind).toBe(
        "limit",
      );
  });

  test("beyond the stack is a limit too, inside the input", () => {
    const input = "[".repeat(1e6);
    const { kind, message, span } = nested.parse(input, { maxDepth: Infinity }).error;
    expect([kind, message]).toEqual(["limit", "nested too deeply"]);
    expect(span.end.offset).toBeLessThan(input.length);
    expect(value(nested, "[[]]")).toBe(2);
  });

  test("in a callback is a limit as well", () => {
    const forever = () => forever() + 1;
    expect(settled(alt(string("ab").pipe(map(forever)), rest()), "ab;").error.kind).toBe("limit");
  });

  test("is not used by repetition", () => {
    const input = "a".repeat(200_000);
    for (const operator of [many(), sepBy(""), manyTill(eof()), times(input.length)])
      expect(string("a").pipe(operator).parseOrThrow(input)).toHaveLength(input.length);
  });
});

describe("left recursion", () => {
  test("is a GrammarError that names the cycle", () => {
    const { Sum } = createLanguage({ Sum: (r) => alt(seq(r.Term, "+"), "1"), Term: (r) => r.Sum });
    for (const maxDepth of [undefined, 10, 100]) {
      refuses(
        () => Sum.parse("1", { maxDepth }),
        /left recursion.*(Sum -> Term -> Sum|Term -> Sum -> Term).*memo/,
      );
    }
  });

  test("takes its names from named, inside or outside lazy", () => {
    const outside = lazy(() => seq(outside, "a")).pipe(named("Out"));
    const inside = lazy(() => seq(inside, "a").pipe(named("In")));
    const nameless = lazy(() => seq(nameless, "a"));
    refuses(() => outside.parse("a"), "(Out -> Out)");
    refuses(() => inside.parse("a"), "(In -> In)");
    refuses(() => nameless.parse("a"), "(lazy -> lazy)");
  });

  test("is not a rule that is entered again with other variables", () => {
    const count = variable(0);
    const down = lazy(() => count.update((n) => n + 1).pipe(chain((n) => (n < 5 ? down : "a"))));
    expect(value(down, "a", { maxDepth: 40 })).toBe("a");
  });
});

describe("a mistake names the innermost rule", () => {
  const loop = optWhitespace().pipe(many());
  test.each([
    [loop.pipe(named("In"), named("Out")), "In"],
    [lazy(() => loop).pipe(named("In"), named("Out")), "In"],
    [lazy(() => loop).pipe(skip(""), named("Out")), "Out"],
    [
      seq(string("").pipe(named("Done")), lazy(() => "").pipe(named("Over")), loop).pipe(
        named("Out"),
      ),
      "Out",
    ],
    [createLanguage({ Out: (r) => r.In, In: () => loop }).Out, "In"],
    [createLanguage({ Out: (r) => r.In, In: () => digit(1) }).Out, "In"],
    [createLanguage({ Empty: () => undefined }).Empty, "Empty"],
  ])("%#", (parser, name) => refuses(() => parser.parse("x"), `rule ${name}:`));

  test("or none", () => refuses(() => loop.parse("x"), /^(?!.*rule).*matched nothing/));
});
