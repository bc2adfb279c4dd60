// What a second pass over a text skips, and that it ends as the first did.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { expectedBy } from "../../src/core/failure.js";
import { trimmedEnd, warningsOf } from "../../src/core/trail.js";
import { variableIn } from "../../src/core/variables.js";
import { ropeCopyOf } from "../../src/editing/snapshot.js";
import { passOf } from "../../src/reuse/pass.js";
import { parsedBy } from "../support/snapshots.js";

const judge = (parser, text, grain = 4, options?) => parsedBy(parser, text, grain, options);
const skippedIn = ({ state }) => passOf(state).skipped;
const typing = ({ snapshot }, at, insert, to = at) =>
  snapshot.edited({ from: at, to, insert }).parse();

const a = P.string("a");
const run = "a".repeat(200);
const rule = (parser) => P.lazy(() => parser);
const any = () => true;
const count = P.variable(0);

test.each([
  ["a rule", rule(P.regexp(/a+/)), run, 200],
  ["a rule of the least length", rule(P.regexp(/a+/)), "aaaa", 4],
  ["a shorter rule", rule(P.regexp(/a+/)), "aaa", 0],
  ["a memo", P.regexp(/a+/).pipe(C.memo()), run, 200],
  ["a check", P.seq(a, /a+/).pipe(C.must(any, "no")), run, 200],
  ["a check of a rule", rule(P.regexp(/a+/)).pipe(C.must(any, "no")), run, 200],
  ["a warning's test", P.seq(a, /a+/).pipe(C.warnUnless(any, "no")), run, 200],
  ["a check of one token", P.regexp(/a+/).pipe(C.label("as"), C.must(any, "no")), run, 200],
  ["a rule whose value is mapped", rule(P.regexp(/a+/)).pipe(C.map(String)), run, 200],
  ["a rule whose value is wanted", rule(P.regexp(/a+/)).pipe(C.store(count)), run, 0],
  [
    "an operand",
    rule(P.regexp(/a+/)).pipe(C.precedence([[C.infixLeft("+", any)]])),
    `${run}+${run}`,
    401,
  ],
  ["many", a.pipe(C.many()), run, 196],
  ["many with a least count", a.pipe(C.many({ min: 100 })), run, 196],
  ["a bounded loop", a.pipe(C.many({ max: 200 })), run, 196],
  ["a fold", a.pipe(C.fold(any, any)), run, 196],
  ["times", a.pipe(C.times(200)), run, 196],
  ["a few times", a.pipe(C.times(8)), "a".repeat(8), 0],
  ["a count", a.pipe(C.times(P.integer())), "200" + run, 196],
  ["a count whose value is wanted", a.pipe(C.times(P.integer()), C.store(count)), "200" + run, 0],
  [
    "a loop that chain makes",
    P.integer().pipe(C.chain((n) => a.pipe(C.times(n)))),
    "200" + run,
    196,
  ],
  ["a rule that chain makes", a.pipe(C.chain(() => rule(P.regexp(/a+/)))), run, 199],
  [
    "a loop that generate makes",
    P.generate(function* () {
      yield* a.pipe(C.many());
    }),
    run,
    0,
  ],
  ["a block", a.pipe(C.block()), "a\n".repeat(100), 192],
])("%s", (_, parser, text, expected) => {
  const first = judge(parser, text);
  const second = first.snapshot.parse();
  expect([skippedIn(first), skippedIn(second), second.state.end]).toEqual([
    0,
    expected,
    text.length,
  ]);
});

test("a long loop is passed in few steps, on both sides of an edit", () => {
  const edited = typing(judge(a.pipe(C.many()), run.repeat(10)), 700, "a");
  const steps = [];
  const focus = { covers: () => false, skipped: ({ end }, start) => steps.push(end - start) };
  edited.view({ copy: ropeCopyOf(edited.snapshot.setup.parser), begin: () => focus });
  expect(skippedIn(edited)).toBeGreaterThan(1970);
  expect([steps.length < 12, Math.max(...steps) > 500]).toEqual([true, true]);
});

test("a smaller count skips no more rounds than it has", () => {
  const counted = P.seq(a.pipe(C.times(P.seq(P.integer(), "---").pipe(C.map(([n]) => n)))), "b");
  const first = judge(counted, `200---${run}b`);
  const { errors } = typing(first, 0, "150", 3);
  expect(errors[0].span.start.offset).toBe(156);
  expect(typing(first, 0, "-20", 3).errors[0].code).toBe("bad-count");
});

describe("an outcome that is played back", () => {
  const again = (parser, text, options = {}) => {
    const second = judge(parser, text, 4, options).snapshot.parse();
    expect(skippedIn(second)).toBeGreaterThan(0);
    return second.state;
  };

  test("sets its variables, and keeps the warnings in order", () => {
    const item = P.digit().pipe(
      C.warnUnless((digit) => digit === "0", String),
      C.store(count),
    );
    const { trail } = again(P.seq(item, rule(P.seq(item, item, item, item)), "!"), "12304!");
    expect(warningsOf(trail).map(({ message }) => message)).toEqual([..."1234"]);
    expect(variableIn(trail, count)).toBe("4");
  });

  test.each([
    [P.seq(/a+/, P.string("b").pipe(C.optional())), 5, ['"!"', '"b"']],
    [P.seq(/a+/, P.seq("-", "b").pipe(C.optional())), 6, ['"b"']],
  ])("records a failure at or past its end: %#", (parser, at, expected) => {
    const { furthest, failure } = again(P.seq(rule(parser), P.alt("!", "")), "aaaaa-", {
      prefix: true,
    });
    expect([furthest, expectedBy(failure)]).toEqual([at, expected]);
  });

  test("ends with its space, for a trimmed span", () => {
    const token = rule(P.regexp(/a+/).pipe(C.lexeme(/ */)));
    const trimming = P.succeed(0).pipe(C.text({ trim: true }));
    for (const text of ["aaaaa  ", "aaaaa"]) {
      const { trail } = again(P.seq(trimming, token), text);
      expect(trimmedEnd(trail, 0, text.length)).toBe(5);
    }
  });
});

describe("an outcome is not used", () => {
  const inner = rule(rule(rule(P.regexp(/a+/))));
  const skippedAfter = (parser, insert, options) =>
    skippedIn(typing(judge(parser, "-----" + run, 4, options), 0, insert));

  test("under other variables", () => {
    const parser = P.seq(P.seq("!", count.set(1)).pipe(C.optional()), /-+/, inner);
    expect(["-", "!"].map((insert) => skippedAfter(parser, insert))).toEqual([200, 0]);
  });

  test("for a trimmed span, if its tokens did not note their space", () => {
    const parser = P.seq(
      P.seq("!", P.succeed(0).pipe(C.text({ trim: true }))).pipe(C.optional()),
      /-+/,
      inner,
    );
    expect(["-", "!"].map((insert) => skippedAfter(parser, insert))).toEqual([200, 0]);
  });

  test("deeper than before, where that is near maxDepth", () => {
    const parser = P.alt(P.seq("!", /-+/, rule(inner)), P.seq(/-+/, inner));
    const skips = (maxDepth) =>
      ["-", "!"].map((insert) => skippedAfter(parser, insert, { maxDepth }));
    expect([skips(37), skips(34)]).toEqual([
      [200, 200],
      [200, 0],
    ]);
  });

  test("elsewhere, if it has put a position in a variable or a warning", () => {
    const placed = [C.store(count), C.warnUnless(() => false, "no")].map((operator) =>
      P.seq(/-+/, rule(P.regexp(/a+/).pipe(C.mark(), operator))),
    );
    const plain = P.seq(/-+/, rule(P.regexp(/a+/).pipe(C.store(count))));
    expect([...placed, plain].map((parser) => skippedAfter(parser, "-"))).toEqual([0, 0, 200]);
  });

  test("if its failure has a place of its own", () => {
    const tail = P.string("-").pipe(
      C.must(() => false, "no"),
      C.optional(),
    );
    const { snapshot } = judge(P.seq(rule(P.seq(/a+/, tail)), "!"), "aaaaa-");
    expect(skippedIn({ state: snapshot.trial() })).toBe(0);
  });
});

test("a pass tells whether it reused an outcome that ran over a stretch", () => {
  const parser = P.seq("---", rule(P.string("aaaa")), "---", rule(P.string("bbbb")), "--");
  const pass = passOf(judge(parser, "---aaaa---bbbb--").snapshot.parse().state);
  const over = [2, 3, 7, 8, 9, 10, 14, 15].filter((at) => pass.reusedOver(at, at));
  expect(over).toEqual([3, 7, 10, 14]);
});

test("each search for errors has outcomes of its own for what went by them", () => {
  const item = a.pipe(C.recover(P.anyChar(), any));
  const text = `${run}x${run}y${run}`;
  const first = judge(rule(item.pipe(C.many())), text);
  const second = typing(first, 0, "z");
  expect(first.errors.map(({ span }) => span.start.offset)).toEqual([200, 401]);
  expect(second.errors.map(({ span }) => span.start.offset)).toEqual([0, 201, 402]);
  expect(skippedIn(second)).toBeGreaterThan(560);
});

test("a pass calls only the callbacks that a check or a choice depends on", () => {
  const called = [];
  const note = (name) => () => called.push(name);
  const sum = a.pipe(C.precedence([[C.infixLeft("+", note("build"))]]));
  const mapped = a.pipe(C.map(note("map")), C.memo());
  const checked = a.pipe(C.map(note("checked")), C.memo());
  const parser = P.seq(
    sum,
    mapped,
    checked,
    checked.pipe(C.must(any, "no")),
    a.pipe(C.fold(note("fold"), any)),
  );
  expect(judge(parser, "a+aaaaa").errors).toEqual([]);
  expect([...new Set(called)]).toEqual(["checked"]);
});
