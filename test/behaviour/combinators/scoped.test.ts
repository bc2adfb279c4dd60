import { alt, GrammarError, lazy, seq, skipPast, string, variable } from "pipeparse";
import { between, many, next, recover, required, scoped } from "pipeparse/combinators";
import { outcome } from "../../support/outcome.js";

const depth = variable(0);
const deeper = scoped(depth, (n) => n + 1);

test("the parser sees fn(current), and afterwards the old value is back", () => {
  const tree = alt(
    string("x").pipe(next(depth.get())),
    lazy(() => tree).pipe(many(), between("(", ")"), deeper),
  );
  expect(tree.pipe(many()).parseOrThrow("x(x(x)x)x")).toEqual([0, [1, [2], 1], 0]);
});

test("what the parser sets is undone in that variable, and kept in others", () => {
  const other = variable("old");
  const parser = seq(
    depth.set(5),
    seq(depth.get(), depth.set(9), other.set("new")).pipe(deeper),
    depth.get(),
    other.get(),
  );
  expect(parser.parseOrThrow("")).toEqual([5, [6, 9, "new"], 5, "new"]);
});

test("the old value is back after a failure, and after a recovery", () => {
  expect(alt(string("a").pipe(deeper), depth.get()).parseOrThrow("")).toBe(0);
  const item = string("a;").pipe(
    required(),
    deeper,
    recover(skipPast(";"), () => "?"),
  );
  expect(outcome(seq(item, depth.get()), "b;")).toEqual({
    errors: ['0: expected "a;", found "b"'],
    recovered: ["?", 0],
  });
});

test("it needs a variable and a function", () => {
  expect(() => scoped({}, (n) => n)).toThrow(new GrammarError("scoped needs a variable"));
  expect(() => scoped(undefined, (n) => n)).toThrow(GrammarError);
  expect(() => scoped(depth, 1)).toThrow(GrammarError);
});
