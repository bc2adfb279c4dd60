import fc from "fast-check";
import { alt, integer, lazy, optWhitespace, regexp } from "pipeparse";
import * as C from "pipeparse/combinators";
import { writer } from "pipeparse/write";
import { refusal, written } from "../../support/writing.js";

/** A tree is the arguments of its operator's callback. */
const list = (...parts) => parts;
const operator = (fixity, symbol) =>
  C[fixity](symbol, list, {
    split: (tree) => (tree.length === (fixity.startsWith("infix") ? 3 : 2) ? tree : undefined),
  });

function grammarOf(levels, options?) {
  const expression = lazy(() =>
    alt(expression.pipe(C.between("(", ")")), regexp(/x/)).pipe(C.precedence(levels, options)),
  );
  return expression;
}

/** Every way to print a tree, with or without parentheses around each operator. */
function spellings(tree): string[] {
  if (!Array.isArray(tree)) return [tree];
  const bare = tree
    .map(spellings)
    .reduce((all, next) => all.flatMap((start) => next.map((end) => start + end)));
  return [...bare, ...bare.map((text) => `(${text})`)];
}

const level = fc.tuple(
  fc.constantFrom([], ["infixLeft"], ["infixRight"], ["infixNone"], ["infixLeft", "infixLeft"]),
  fc.subarray(["prefix", "postfix"]),
);

test("no way to print a random tree by a random table has fewer parentheses", () => {
  const cases = fc.tuple(
    fc.array(level, { minLength: 1, maxLength: 4 }),
    fc.infiniteStream(fc.nat(999)),
  );
  const holds = ([levels, dice]) => {
    const symbols = [..."abcdefghijklmnop"];
    const table = levels.map((each) => each.flat().map((fixity) => [fixity, symbols.shift()]));
    const all = table.flat();
    const roll = (count) => dice.next().value % count;
    const treeOf = (size) => {
      if (!size || !all.length) return "x";
      const [fixity, symbol] = all[roll(all.length)];
      if (fixity === "prefix") return [symbol, treeOf(size - 1)];
      if (fixity === "postfix") return [treeOf(size - 1), symbol];
      const left = roll(size);
      return [treeOf(left), symbol, treeOf(size - 1 - left)];
    };
    const grammar = grammarOf(
      table.map((each) => each.map(([fixity, symbol]) => operator(fixity, symbol))),
    );
    const write = grammar.pipe(writer({ verify: false }));
    for (const tree of [2, 4, 6].map(treeOf)) {
      const right = spellings(tree).filter(
        (text) => JSON.stringify(grammar.parse(text).value) === JSON.stringify(tree),
      );
      expect(right).toContain(write(tree));
      expect(write(tree)).toHaveLength(Math.min(...right.map(({ length }) => length)));
    }
  };
  fc.assert(fc.property(cases, holds), { seed: 2, numRuns: 200 });
});

test("one pair serves a loose operator on each side", () => {
  const grammar = grammarOf([
    [operator("infixLeft", "^")],
    [operator("infixRight", "*")],
    [operator("prefix", "-"), operator("postfix", "!")],
  ]);
  expect(written(grammar, ["x", "*", [[["x", "!"], "^", ["-", "x"]], "*", "x"]])).toBe(
    "x*(x!^-x)*x",
  );
});

const sum = grammarOf([[operator("infixLeft", "+")]]);

test("a long chain takes no stack, and a bad operand or a cycle has its path", () => {
  const chain = Array.from({ length: 20_000 }).reduce((left) => [left, "+", "x"], "x");
  expect(written(sum, chain)).toBe("x" + "+x".repeat(20_000));
  expect(refusal(sum, ["x", "+", ["x", "+", "y"]])).toMatchObject({
    path: [2, 2],
    message: expect.stringContaining("/x/"),
  });
  const cyclic = ["x", "+", "x"];
  cyclic[0] = cyclic;
  expect(refusal(sum, cyclic).message).toBe("[0]: the value contains itself");
});

test("the spans of a table are left aside", () => {
  const token = C.lexeme(optWhitespace());
  const negation = C.prefix(token("-"), (_, of) => ({ of }), {
    split: ({ of }) => (of === undefined ? undefined : ["-", of]),
  });
  const grammar = token(integer()).pipe(
    C.precedence([[negation]], { mapSpan: (value, span) => ({ ...value, span }) }),
  );
  expect(written(grammar, grammar.parseOrThrow("-   -  1"))).toBe("--1");
});
