import {
  abort,
  alt,
  createLanguage,
  digit,
  GrammarError,
  lazy,
  letter,
  not,
  seq,
  string,
  succeed,
  variable,
} from "pipeparse";
import {
  attempt,
  between,
  context,
  join,
  label,
  many,
  map,
  memo,
  must,
  next,
  optional,
  reparse,
  required,
  scoped,
  skip,
  tap,
  text,
} from "pipeparse/combinators";
import { outcome } from "../../support/outcome.js";

const group = (...parts) => seq(...parts).pipe(map((values) => `(${values.join("")})`));

/** A memoised parser, and the values of its real runs. */
function counted(parser) {
  const runs = [];
  return [
    parser.pipe(
      tap((value) => runs.push(value)),
      memo(),
    ),
    runs,
  ];
}

describe("runs once", () => {
  test("for each offset", () => {
    const [item, runs] = counted(letter());
    const parser = alt(seq(item, item, "!"), seq(item, item, "?"));
    expect(parser.parseOrThrow("ab?")).toEqual(["a", "b", "?"]);
    expect(runs).toEqual(["a", "b"]);
  });

  test("in each run, and keeps nothing between runs", () => {
    const [item, runs] = counted(letter());
    expect(["a", "b"].map((input) => item.parseOrThrow(input))).toEqual(["a", "b"]);
    expect(runs).toEqual(["a", "b"]);
  });

  test("when it fails", () => {
    const [first, runs] = counted(letter());
    const failing = seq(letter().pipe(tap(() => runs.push("outer"))), digit()).pipe(memo());
    expect(outcome(alt(failing, failing, first), "a")).toEqual({ value: "a" });
    expect(runs).toEqual(["outer", "a"]);
  });

  test("for each state of the variables, however that came about", () => {
    const mode = variable(0);
    const [item, runs] = counted(mode.get());
    const states = [mode.set(1), mode.set(2), succeed(0), mode.set(1), mode.set(0), mode.set(2)];
    const parser = seq(...states.map((state) => state.pipe(next(item))));
    expect(parser.parseOrThrow("")).toEqual([1, 2, 2, 1, 0, 2]);
    expect(runs).toEqual([1, 2, 0]);
  });

  test("for each input of a reparse", () => {
    const item = letter().pipe(memo());
    expect(item.pipe(reparse(item), many()).parseOrThrow("ab")).toEqual(["a", "b"]);
  });

  test.each([
    ["closed", "(".repeat(30) + "1" + ")".repeat(30), { value: "1" }],
    [
      "not closed",
      "(".repeat(30) + "1",
      { errors: ['31: expected ")", "+" or "-", found end of input'] },
    ],
  ])("so 30 nested parentheses, %s, take 31 runs", (_, input, result) => {
    let runs = 0;
    const enter = succeed(0).pipe(tap(() => runs++));
    const term = enter.pipe(next(alt(digit(), lazy(() => sum).pipe(between("(", ")")))), memo());
    const sum = alt(group(term, "+", term), group(term, "-", term), term);
    expect(outcome(sum, input)).toEqual(result);
    expect(runs).toBe(31);
  });
});

describe("a second use is just like the first", () => {
  test("it has the value, though the first dropped it", () => {
    const pair = seq(letter(), digit()).pipe(memo());
    expect(alt(seq(pair.pipe(text()), "!"), pair).parseOrThrow("a1")).toEqual(["a", "1"]);
  });

  test("it changes the variables", () => {
    const count = variable(0);
    const item = letter().pipe(skip(count.update((n) => n + 1)), memo());
    expect(alt(seq(item, "!"), seq(item, count.get())).parseOrThrow("a")).toEqual(["a", 1]);
  });

  test("it has the errors, though `not` hid them", () => {
    const pair = seq("a", "b").pipe(context("pair"), memo());
    const { error } = seq(not(pair), pair.pipe(context("second"))).parse("ax");
    expect([error.message, error.context]).toEqual(['expected "b", found "x"', ["second", "pair"]]);
    const item = string("a").pipe(memo());
    expect(outcome(seq(not(item), item), "x").errors).toEqual(['0: expected "a", found "x"']);
  });

  test("it has what a success went on to expect", () => {
    const digits = digit().pipe(many(), memo());
    expect(outcome(seq(not(seq(digits, "!")), digits, ";"), "1x").errors).toEqual([
      '1: expected ";" or digit, found "x"',
    ]);
  });

  test("it has no errors of other parsers, and loses none", () => {
    const item = string("a").pipe(memo());
    const longer = seq("a", "b", "c");
    expect(outcome(seq(not(alt(longer, seq(item, "!"))), item, "?"), "abx").errors).toEqual([
      '1: expected "?", found "bx"',
    ]);
    expect(outcome(alt(longer, item), "abx").errors).toEqual(['2: expected "c", found "x"']);
  });

  test("a label on one use does not reach the other", () => {
    const item = string("a").pipe(memo());
    expect(outcome(alt(item.pipe(label("first")), item), "x").errors).toEqual([
      '0: expected "a" or first, found "x"',
    ]);
  });

  test("it commits, and rejects", () => {
    const strict = seq("a", string("b").pipe(required())).pipe(memo());
    expect(outcome(alt(strict.pipe(attempt()), strict, "ax"), "ax").errors).toEqual([
      '1: expected "b", found "x"',
    ]);
    const odd = digit().pipe(
      must((char) => char % 2 === 1, "even"),
      memo(),
    );
    expect(outcome(seq(not(odd), odd), "2").errors).toEqual(["0: even"]);
  });
});

describe("left recursion grows to the longest match", () => {
  const difference = alt(
    group(
      lazy(() => difference),
      "-",
      digit(),
    ),
    digit(),
  ).pipe(memo());

  test("direct", () => {
    expect(outcome(difference, "3")).toEqual({ value: "3" });
    expect(outcome(difference, "3-2-1")).toEqual({ value: "((3-2)-1)" });
    expect(outcome(difference, "3-2-", { prefix: true })).toEqual({ value: "(3-2)", end: 3 });
  });

  test.each([
    ["x", '0: expected digit, found "x"'],
    ["3-2-", "4: expected digit, found end of input"],
    ["3-2x", '3: expected "-" or end of input, found "x"'],
  ])("the error in %j", (input, error) => {
    expect(outcome(difference, input)).toEqual({ errors: [error] });
  });

  test.each([[["A"]], [["B"]], [["C"]], [["A", "B"]], [["B", "C"]], [["A", "B", "C"]]])(
    "indirect, with memo on %j",
    (names) => {
      const maybe = (name, parser) => (names.includes(name) ? parser.pipe(memo()) : parser);
      const rules = createLanguage({
        A: (r) => maybe("A", r.B),
        B: (r) => maybe("B", r.C),
        C: (r) => maybe("C", alt(group(r.A, "-", digit()), digit())),
      });
      // The rule that holds the operator can be the way in only if it grows itself.
      for (const rule of names.includes("C")
        ? Object.values(rules)
        : [rules.A, ...names.map((name) => rules[name])]) {
        expect(outcome(alt(seq(rule, "!"), rule), "3-2-1")).toEqual({ value: "((3-2)-1)" });
      }
    },
  );

  test("through a rule that is used twice on one seed, and once more through another", () => {
    const rules = createLanguage({
      Sum: (r) =>
        alt(group(r.Left, "+", digit()), group(r.Other, "-", digit()), digit()).pipe(memo()),
      Left: (r) => r.Sum.pipe(memo()),
      Other: (r) => r.Left.pipe(memo()),
    });
    expect(outcome(rules.Sum, "1-2+3-4")).toEqual({ value: "(((1-2)+3)-4)" });
    expect(outcome(alt(seq(rules.Sum, "!"), rules.Other), "1-2")).toEqual({ value: "(1-2)" });
  });

  test("two rules, one inside the other", () => {
    const [atom, runs] = counted(digit());
    const { Sum } = createLanguage({
      Sum: (r) => alt(group(r.Sum, "-", r.Product), r.Product).pipe(memo()),
      Product: (r) => alt(group(r.Product, "/", r.Atom), r.Atom).pipe(memo()),
      Atom: (r) => alt(atom, r.Sum.pipe(between("[", "]"))),
    });
    expect(Sum.parseOrThrow("1/2/3-4-5/[6-7-8]")).toBe("((((1/2)/3)-4)-(5/((6-7)-8)))");
    expect(runs.join("")).toBe("12345678");
  });

  test("two rules, each through the other", () => {
    const { Place } = createLanguage({
      Place: (r) => alt(group(r.Value, ".", letter()), letter()).pipe(memo()),
      Value: (r) => alt(group(r.Value, "!"), r.Place).pipe(memo()),
    });
    expect(Place.parseOrThrow("a!!.b.c!.d")).toBe("((((((a!)!).b).c)!).d)");
  });

  test("behind a part that matches nothing, and from an empty seed", () => {
    const behind = alt(
      group(
        string("-").pipe(optional("")),
        lazy(() => behind),
        "!",
      ),
      "a",
    ).pipe(memo());
    expect(behind.parseOrThrow("a!!")).toBe("((a!)!)");
    const list = alt(
      group(
        lazy(() => list),
        letter(),
      ),
      "",
    ).pipe(memo());
    expect(list.parseOrThrow("ab")).toBe("((a)b)");
    expect(list.parseOrThrow("")).toBe("");
  });

  test("a round that gets no further is dropped", () => {
    const same = alt(group(lazy(() => same)), "a").pipe(memo());
    expect(same.parseOrThrow("a")).toBe("a");
  });

  test("with no way out, it fails where it starts", () => {
    const never = group(
      lazy(() => never),
      "a",
    ).pipe(memo());
    expect(outcome(never, "a")).toEqual({ errors: ['0: unexpected "a"'] });
    expect(outcome(seq("b", never.pipe(label("list"))), "ba").errors).toEqual([
      '1: expected list, found "a"',
    ]);
  });

  test("the variables are those of the longest match", () => {
    const count = variable(0);
    const step = count.update((n) => n + 1);
    const list = alt(
      seq(
        lazy(() => list),
        step,
        "a",
      ),
      seq(step, "b"),
    ).pipe(memo());
    expect(list.pipe(next(count.get())).parseOrThrow("baa")).toBe(3);
    expect(
      list
        .pipe(
          next(count.get()),
          scoped(count, () => 10),
        )
        .parseOrThrow("baa"),
    ).toBe(13);
  });

  test("a commit or an abort in a later round stands", () => {
    const after = (operand) => {
      const sum = alt(
        group(
          lazy(() => sum),
          "+",
          operand,
        ),
        digit(),
      ).pipe(memo());
      return outcome(sum, "1+x", { prefix: true });
    };
    expect(after(digit().pipe(required()))).toEqual({ errors: ['2: expected digit, found "x"'] });
    expect(after(abort("no sums"))).toEqual({ errors: ["2: no sums"] });
  });

  test("a long chain uses no stack", () => {
    const count = alt(
      lazy(() => count).pipe(
        skip("a"),
        map((n) => n + 1),
      ),
      succeed(0),
    ).pipe(memo());
    expect(count.parseOrThrow("a".repeat(100_000), { maxDepth: 5 })).toBe(100_000);
  });

  test("deep in other rules, it is not taken for a mistake", () => {
    const nested = alt(lazy(() => nested).pipe(between("[", "]")), difference);
    expect(nested.parseOrThrow("[".repeat(200) + "3-2-1" + "]".repeat(200))).toBe("((3-2)-1)");
  });

  test("without memo on the cycle, it is a GrammarError that names the cycle", () => {
    const { Outer } = createLanguage({
      Outer: (r) => r.A.pipe(memo()),
      A: (r) => alt(seq(r.B, "a").pipe(join()), "a"),
      B: (r) => r.A,
    });
    expect(() => Outer.parse("aa")).toThrow(GrammarError);
    expect(() => Outer.parse("aa")).toThrow(/A -> B -> A|B -> A -> B/);
  });
});

test("a callback may parse with the same memoised parser", () => {
  const item = alt(digit(), letter().pipe(map(() => item.parseOrThrow("7")))).pipe(memo());
  expect(alt(seq(item, "!"), item).parseOrThrow("a")).toBe("7");
});
