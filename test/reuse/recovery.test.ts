// Recovery by passes that reuse outcomes, against recovery that runs the whole grammar each time.
import fc from "fast-check";
import { alt, charWhere, seq, skipUntil, string, succeed } from "pipeparse";
import { block, map, must, recover, sepBy, tap } from "pipeparse/combinators";
import { script } from "../../examples/script/index.js";
import { rebuilder } from "../../src/analysis/rebuild.js";
import { withFields } from "../../src/core/parser.js";
import { ParseRecovery } from "../../src/reuse/recovery.js";
import { edited, edits, programs, render } from "../examples/script-programs.js";
import { assertSame } from "../properties/agreement.js";
import { check } from "../properties/settings.js";
import { randomGrammar } from "../reference/generator/grammars.js";
import { casesOf, withRuns } from "../reference/generator/index.js";
import { expr, partsOf } from "../reference/grammar.js";
import { build, interpret } from "../reference/index.js";

/** Counts the times that the passes were wrong, and plain runs had to start again. */
let restarts = 0;

class Watched extends ParseRecovery {
  finishPlainly(...given) {
    restarts++;
    return super.finishPlainly(...given);
  }
}

const recovering = (parser, plainWork) =>
  rebuilder((copy) =>
    copy.node.kind === "recover"
      ? withFields(copy, { begin: (state) => new Watched(plainWork, 1).attach(state) })
      : copy,
  )(parser);

/** Gives how many errors there were. */
function compare(parser, input, options = {}) {
  const expected = recovering(parser, Infinity).parse(input, options);
  restarts = 0;
  assertSame(recovering(parser, 0).parse(input, options), expected, "reuse changed the result");
  if (expected.errors?.every(({ kind }) => kind !== "limit")) expect(restarts).toBe(0);
  return expected.errors?.length ?? 0;
}

test("on random grammars", () => {
  const grammars = casesOf((dice) => {
    for (;;) {
      const grammar = randomGrammar(dice, dice.pick(["text", "text", "text", "bytes", "lexed"]));
      if (partsOf(grammar).some(({ op }) => op === "recover")) return withRuns(dice, grammar);
    }
  });
  let several = 0;
  check(grammars, 150, ({ grammar, runs }) => {
    const inputs = runs.map(({ input }) => input);
    const joined =
      grammar.reads === "bytes"
        ? Uint8Array.from(inputs.flatMap((it) => [...it]))
        : inputs.join("");
    const repeated = { ...grammar, start: expr("many", [grammar.start]) };
    for (const [each, input] of [[repeated, joined], ...inputs.map((it) => [grammar, it])])
      if (interpret(each, input, {})?.outcome.result)
        several += +(compare(build(each).parser, input) > 1);
  });
  expect(several).toBeGreaterThan(20);
});

test("on programs of the script example, with slips in many lines", () => {
  let errors = 0;
  const slips = fc.array(fc.option(edits, { freq: 2 }), { minLength: 7, maxLength: 7 });
  check(fc.tuple(programs, programs, slips), 40, ([first, second, slips]) => {
    const lines = [...first, ...second].map((line, i) =>
      slips[i % 7] ? edited(line, slips[i % 7]) : line,
    );
    errors += compare(script, render(lines));
  });
  expect(errors).toBeGreaterThan(80);
});

describe("in a long list", () => {
  const broken = (count, every) =>
    Array.from({ length: count }, (_, index) => (index % every ? "1" : "x")).join();
  const listOf = (item) =>
    item.pipe(
      recover(skipUntil(","), () => ({ seen: 0 })),
      sepBy(","),
    );

  test("each item is read a few times, however many errors there are", () => {
    let reads = 0;
    const list = listOf(charWhere((char) => (reads++, char === "1"), "one"));
    const { errors, recovered } = list.parse(broken(50_000, 250), { maxErrors: 200 });
    expect([errors.length, recovered.length]).toEqual([200, 50_000]);
    expect(reads).toBeLessThan(4 * 50_000);
  });

  test("a callback that changes its argument leaves one mark on the value", () => {
    const mark = (each) => void each.seen++;
    const list = listOf(string("1").pipe(map(() => ({ seen: 0 })))).pipe(
      tap((all) => all.forEach(mark)),
    );
    expect(list.parse(broken(5000, 100)).recovered).toEqual(Array(5000).fill({ seen: 1 }));
  });

  test("a check may go by what another callback has done", () => {
    let mapped = false;
    const item = alt(
      seq(
        succeed(0).pipe(tap(() => (mapped = true))),
        string("1").pipe(must(() => mapped, "not mapped")),
        succeed(0).pipe(must(() => !(mapped = false), "never")),
      ),
    );
    const { errors, recovered } = listOf(item).parse(broken(5000, 100));
    expect([errors.length, recovered.length]).toEqual([50, 5000]);
  });
});

describe("in a block with an error on every line", () => {
  const readsFor = (count) => {
    let reads = 0;
    const lines = charWhere((char) => (reads++, char === "1"), "one").pipe(
      recover(skipUntil("\n"), () => "skipped"),
      block(),
    );
    expect(lines.parse("x\n".repeat(count)).recovered).toEqual(Array(count).fill("skipped"));
    return reads;
  };

  test("four times the lines take about four times the reads", () => {
    expect(readsFor(2000)).toBeLessThan(6 * readsFor(500));
  });

  test("the lines under a recovered one, and misplaced ones, give what plain runs give", () => {
    const line = fc.constantFrom(
      "a b",
      "  a b",
      " c",
      "    c",
      "if a b:",
      "if a:",
      "else:",
      "",
      '"',
    );
    let errors = 0;
    check(fc.array(line, { minLength: 8, maxLength: 20 }), 60, (lines) => {
      errors += compare(script, lines.join("\n"));
    });
    expect(errors).toBeGreaterThan(200);
  });
});
