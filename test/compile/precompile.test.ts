// That precompiled code gives the right results is tested by the "precompiled" project and by test/properties.
import { readFileSync } from "node:fs";
import { describe, expect, jest, test } from "@jest/globals";
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { compile, precompile } from "pipeparse/compile";
import { isCompiled, precompiled } from "pipeparse/precompiled";
import { createFeed } from "pipeparse/stream";
import { lua } from "../../examples/lua/index.js";
import { loadCode, precompiledForm } from "../support/precompiled.js";

const { alt, integer, seq, string } = P;
const codeOf = (parser) => loadCode(precompile(parser));

/** A callback that tells whether generated code called it. */
const caller = () => /\w\$\d+ /.test(new Error().stack.split("\n")[2]);

describe("the module", () => {
  const make = () =>
    seq(
      integer(),
      ",",
      P.lazy(() => alt("a", ",", /b+/)),
    ).pipe(C.map(String));

  test("is the same for each copy of a grammar, whatever has run or been cached", () => {
    const first = precompile(make());
    const used = make();
    used.parse("1,b");
    for (let code = 0; code < 5000; code++) alt(String.fromCharCode(code), new RegExp(`${code}`));
    expect(precompile(used.pipe(compile()))).toBe(first);
    expect(precompile(precompiledForm(make()))).toBe(first);
  });

  test("imports nothing, and names the package's version", () => {
    const { version } = JSON.parse(readFileSync("package.json", "utf8"));
    expect(precompile(make())).not.toMatch(/\bimport\b|\brequire\b|\beval\b|Function\(/);
    expect(codeOf(make()).version).toBe(version);
  });

  test("keeps a grammar's text as text", () => {
    const awkward = '*/"`${a}\u2028</script>\\';
    const language = P.createLanguage({
      [awkward]: () => string(awkward.repeat(2)).pipe(C.context(awkward)),
    });
    expect(precompiledForm(language[awkward]).parse("x").error.context).toEqual([awkward]);
  });
});

describe("the code still fits", () => {
  test.each([
    ["a callback", (n) => integer().pipe(C.map((x) => x * n)), "3", 6],
    ["a constant", (n) => string("a").pipe(C.to(n)), "a", 2],
    ["a fallback", (n) => string("a").pipe(C.optional(n === 1 ? undefined : "b")), "", "b"],
    ["an initial value", (n) => P.variable(n).get(), "", 2],
    ["the tags of cases", (n) => integer().pipe(C.dispatch({ [n]: "a" })), "2a", "a"],
  ])("after a change of %s", (_, make, input, value) => {
    const parser = precompiledForm(make(2), make(1));
    expect(parser.parseOrThrow(input)).toBe(value);
  });

  test("after a change of a label", () => {
    const make = (name) => alt(seq("a", "b").pipe(C.label(name)), "c");
    expect(precompiledForm(make("new"), make("old")).parse("x").error.expected).toEqual([
      '"c"',
      "new",
    ]);
  });
});

describe("a module that does not fit runs uncompiled, and right", () => {
  const [first, second] = [P.variable(0), P.variable(0)];
  const shared = seq("a", "b");

  test.each([
    ["a literal", string("a"), string("b"), "b"],
    ["a pattern", P.regexp(/a/), P.regexp(/a/i), "A"],
    ["a keyword's word", P.keyword("a", { word: /b/ }), P.keyword("a", { word: /c/ }), "ab"],
    ["the order", alt("a", "ab"), alt("ab", "a"), "ab"],
    ["a bound", P.digit().pipe(C.many({ max: 1 })), P.digit().pipe(C.many()), "12"],
    ["a key", P.seqObj(["a", "x"]), P.seqObj(["b", "x"]), "x"],
    ["a rule's body", P.lazy(() => string("a")), P.lazy(() => string("b")), "b"],
    ["a primitive's mark", alt(P.quoted(), "x"), alt(P.quoted({ quote: "'" }), "x"), "'a'"],
    ["a comment", P.trivia({ comment: /#a/ }), P.trivia({ comment: /;a/ }), ";a"],
    ["what is shared", seq(shared, shared), seq(shared, seq("a", "c")), "abac"],
    [
      "a variable",
      seq(integer().pipe(C.store(first)), first.get()),
      seq(integer().pipe(C.store(first)), second.get()),
      "7",
    ],
    ["the whole grammar", lua, integer(), "7"],
  ])("after a change of %s", (_, old, parser, input) => {
    const joined = parser.pipe(precompiled(codeOf(old)));
    expect(joined.parse(input, { prefix: true })).toEqual(parser.parse(input, { prefix: true }));
    expect(parser.parse(input, { prefix: true }).ok).toBe(true);
    expect(isCompiled(joined)).toBe(false);
  });

  const code = codeOf(integer());
  test.each([
    ["another version", { ...code, version: "0.0.1" }],
    ["no module", undefined],
    ["a damaged module", { version: code.version }],
    ["code that throws", { ...code, routines: { 0: { kind: 1, whole: () => null.a } } }],
  ])("with %s", (_, given) => {
    const joined = integer().pipe(precompiled(given));
    expect([joined.parseOrThrow("7"), isCompiled(joined)]).toEqual([7, false]);
  });
});

test("streams, trimmed spans and inner parsers run the code too", () => {
  const token = C.lexeme(P.trivia())(P.regexp(/[a-z]+/).pipe(C.map(caller)));
  const joined = precompiledForm(token);
  expect([token.parseOrThrow("a"), joined.parseOrThrow("a")]).toEqual([false, true]);
  expect([...createFeed(joined).push("a b c")]).toEqual([true, true]);
  expect(joined.pipe(C.mark({ trim: true })).parseOrThrow("a  ")).toMatchObject({
    value: true,
    end: { offset: 1 },
  });
  expect(precompiledForm(P.rest().pipe(C.reparse(token))).parseOrThrow("a")).toBe(true);
});

test("a broken rule and a grammar without end get code for the rest", () => {
  const broken = P.lazy(() => {
    throw new Error("not yet");
  });
  const parser = precompiledForm(alt("a", broken));
  expect(parser.parseOrThrow("a")).toBe("a");
  expect(() => parser.parse("b")).toThrow("not yet");
  const nested = () => P.lazy(() => alt(seq("(", nested(), ")"), "x"));
  const input = "(".repeat(50) + "x" + ")".repeat(50);
  expect(precompiledForm(nested(), nested()).pipe(C.text()).parseOrThrow(input)).toBe(input);
});

test("isCompiled tells the ways to run apart", () => {
  const compiled = integer().pipe(compile());
  expect([integer(), compiled, seq(compiled)].map(isCompiled)).toEqual([false, true, false]);
  expect(() => integer().pipe(precompiled)).toThrow("precompiled makes an operator");
});

describe("a large grammar", () => {
  function large() {
    const rules = {
      Start: (r) => alt(...Array.from({ length: 150 }, (_, n) => r[`R${n}`])).pipe(C.many()),
    };
    for (let n = 0; n < 150; n++)
      rules[`R${n}`] = (r) => seq(`${n}(`, r.Start, ")").pipe(C.map(caller));
    return P.createLanguage(rules).Start;
  }

  test.each([
    ["compiled", (parser) => parser.pipe(compile())],
    ["precompiled", (parser) => parser.pipe(precompiled(codeOf(large())))],
  ])("is %s only once it has been given some input", (_, finish) => {
    const parser = finish(large());
    expect(parser.parseOrThrow("7()")).toEqual([false]);
    for (let count = 0; count < 200; count++) parser.parse("");
    expect(parser.parseOrThrow("7()")).toEqual([true]);
    expect(finish(large()).parseOrThrow("7()".repeat(3000))).not.toContain(false);
  });

  test("has each rule compiled when it is first used, and once", () => {
    const RealFunction = Function;
    const names = [];
    const spy = jest.spyOn(globalThis, "Function").mockImplementation((...args) => {
      names.push(...(args.at(-1).match(/(?<=^function )R\d+/gm) ?? []));
      return new RealFunction(...args);
    });
    const parser = large().pipe(compile());
    expect(isCompiled(parser)).toBe(true);
    expect(parser.parse("7(8())7()9(")).toEqual(large().parse("7(8())7()9("));
    spy.mockRestore();
    expect(names.filter((name) => name.length === 2)).toEqual(["R7", "R8", "R9"]);
    expect(names.length).toBeLessThan(40);
  });
});
