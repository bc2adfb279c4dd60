import { readFileSync } from "node:fs";
import { lint } from "pipeparse/inspect";
import { lua, rules } from "../../examples/lua/index.js";
import { reference } from "./lua-reference.js";

const read = (path) => readFileSync("examples/samples/" + path, "utf8");
const valueOf = (literal) => rules.Expression.parseOrThrow(literal).value;

function expectSameTree(text) {
  expect({ tree: lua.parseOrThrow(text) }).toStrictEqual(reference(text));
}

describe("the tree is that of luaparse", () => {
  test("on the sample", () => expectSameTree(read("lua.lua")));

  test.each([
    ...["", " \t\v\f\r\n", ";;", "#!/usr/bin/lua", "#!lua -e\nf()", "return", "return;"],
    "; a = 1;; b = 2 return a, b;",
    "a, b.c, d[1], (e).f, g().h = 1, 2",
    "local a local b, c = ... local function f() end",
    "function a() end function a.b.c(d) end function a.b:c(d, e, ...) return ... end",
    "f = function(...) end",
    "if a then elseif b then f() elseif c then else return end if a then else end",
    "while a do break f() end repeat local a until a do end",
    "for i = 1, 2 do end for i = 2, 1, -1 do end for k, v in next, t, nil do end",
    "::top:: do goto top end goto last :: last ::",
    "a = b ::c:: f() ::d::",
    `f() f(1, 2) f"s" f's' f[[s]] f[=[s]=] f{} f{1}"s"(2)[3]()`,
    `a:b() a.b:c"s":d{}:e[[s]] ;("s"):rep(2) ;(f)()`,
    "a = b\n(c)()",
    "a[ [[k]] ] = b[c[1]]",
    "ending, nilly, _if, do_, or1, End = notice, android, trueish",
    "a=1or 2 if a==1then end",
    "--\n--[\n--[=\n--[=x[\nf() -- last",
    "--[[ a\n]=] ]] f --[==[ ]] ]=] ]===] ]==] () --[[]]g() ---[[\nh() --]]",
    "a = 1 -- one\rb = 2 --[[ é ]] - --\n-3",
  ])("on %j", expectSameTree);

  test.each([
    ...["nil", "true", "false", "...", "(a)", "((f()))", "(a + b) * c", "(a).b"],
    ...["{}", "{1,}", "{1; 2, 3;}", "{a = 1, [b] = 2, c, d == 3, [[e]], f = {g}}"],
    ...["0", "007", "3.", ".5", "3.25", "1e3", "1E+3", "2.e-3", "1e999", "9007199254740993"],
    ...["0xff", "0XA", "0xe+1", "0x1p4", "0x1.8", "0xA.", "0x1.8P-1", "0xa.bp+10"],
    ...["a..b", "a..1", "1 .. .2", "a.. ...", "- -a", "a- -b", "a~ ~b", "a~=~b", "2^-3^2"],
    ...[`""`, `''`, `"'"`, `'"'`, `"-- [[ é\t\0"`, `"a\\\nb\\\r\nc\\\n\rd\\\re"`],
    ...[`"a\\z \r\n\t b\\zc"`, String.raw`"\a\b\f\n\r\t\v\\\"\'"`],
    String.raw`"\0 \65 \0659 \255 \x00 \xfF0"`,
    String.raw`"\u{0}\u{7f}\u{80}\u{7FF}\u{800}\u{d800}\u{ffff}\u{10000}\u{00010ffff}"`,
    ...["[[]]", "[[\n]]", "[[\n\na]]", "[[\r\na\r\nb]]", "[[\n\ra]]", "[[\\n -- [[ ]]"],
    ...["[=[]]]=]", "[==[]=]]===]]==]", `[${"=".repeat(300)}[a]${"=".repeat(300)}]`],
  ])("on the expression %j", (expression) => expectSameTree("return " + expression));

  test("on every pair of operators", () => {
    const binary = "or and < > <= >= ~= == | ~ & << >> .. + - * / // % ^".split(" ");
    for (const first of binary) {
      for (const second of binary) expectSameTree(`return a ${first} b ${second} c`);
      for (const unary of ["not", "#", "-", "~"]) {
        expectSameTree(`return ${unary} a ${first} ${unary} b ${first} c`);
      }
    }
  });
});

describe("where it differs from luaparse", () => {
  test("it reads a hex float with no whole part, and any first line with a #", () => {
    expect(valueOf("0x.8p1")).toBe(1);
    expect(lua.parseOrThrow("# note\n").body).toEqual([]);
  });

  test("a string may hold characters past Latin-1", () => {
    expect(valueOf('"日😀\\u{e9}"')).toBe("日😀\xc3\xa9");
  });

  test("hex digits may not touch a decimal number", () => {
    expect(lua.parse("a = 1and 2").error.message).toBe("1a is not a valid number");
  });

  test.each(["f(, a)", "return , a"])("the list in %j may not start with a comma", (text) => {
    expect(reference(text).tree).toBeDefined();
    expect(lua.parse(text).error.found).toBe('","');
  });

  test.each(["break", "goto a", "::a:: ::a::", "function f() return ... end"])(
    "%j is right by the grammar alone",
    (text) => {
      expect(reference(text).refusal).toBeDefined();
      expect(lua.parse(text).ok).toBe(true);
    },
  );
});

describe("it refuses what luaparse refuses, at the ‸", () => {
  const NEITHER = "this is neither a call nor an assignment";
  const NO_VARIABLE = "only a name, an index or a member can be assigned to";

  test.each([
    ["f() ‸a.b", NEITHER],
    ["‸(f())", NEITHER],
    ["‸f(), g()", NEITHER],
    ["‸f() = 1", NO_VARIABLE],
    ["do ‸a, (b) = 1, 2 end", NO_VARIABLE],
    ["a = ‸", "expected expression, found end of input"],
    ["a = 1 + ‸end", 'expected expression, found "end"'],
    ["a = f(1, ‸)", 'expected expression, found ")"'],
    ["a = {1 ‸2}", 'expected ",", ";", "}" or operator, found "2"'],
    ["a = {‸,}", 'expected "[", "}", expression or name, found ","'],
    ["a = b:c‸", 'expected "(", "{" or string, found end of input'],
    ["a =‸= 1", 'unexpected "="'],
    ["a = b..‸.c", 'unexpected "."'],
    ["if a ‸do end", 'expected "then" or operator, found "do"'],
    ["if a then‸", 'expected "else", "elseif", "end" or statement, found end of input'],
    ["if a then else ‸else end", 'expected "end" or statement, found "else"'],
    ["repeat ‸end", 'expected "until" or statement, found "end"'],
    ["for a, b ‸= 1, 2 do end", 'expected "," or "in", found "="'],
    ["for a = 1 ‸do end", 'expected "," or operator, found "do"'],
    ["local ‸goto", 'expected "function" or name, found "goto"'],
    ["local function a‸.b() end", 'expected "(", found "."'],
    ["function a:b‸.c() end", 'expected "(", found "."'],
    ["function f(...‸, a) end", 'expected ")", found ","'],
    ["function f(a, ‸) end", 'expected "..." or name, found ")"'],
    ["return; ‸f()", 'expected end of input, found "f"'],
    ["\n‸#!lua", 'expected end of input or statement, found "#"'],
    ["a = ‸1..2", "1..2 is not a valid number"],
    ["a = ‸1e+", "1e+ is not a valid number"],
    ["a = ‸0x", "0x is not a valid number"],
    ["a = ‸0x1p", "0x1p is not a valid number"],
    ["a = 'b‸\nc'", `expected "'", found "\\n"`],
    ["a = '\\‸q'", 'expected escape sequence, found "q"'],
    ["a = '\\‸xf'", 'expected escape sequence, found "xf"'],
    ["a = '\\‸u{}'", 'expected escape sequence, found "u"'],
    ["a = '\\‸256'", "\\256 is too large"],
    ["a = '\\‸u{110000}'", "\\u{110000} is too large"],
    ["a = ‸[=[ b ]]", "unclosed long string"],
    ["f‸[[ b", "unclosed long string"],
    ["a = 1 --‸[==[ b ]=]\n", "unclosed long comment"],
  ])("%j", (marked, message) => {
    const text = marked.replace("‸", "");
    expect(reference(text).refusal).toBeDefined();
    expect(lua.parse(text).error).toMatchObject({
      message,
      span: { start: { offset: marked.indexOf("‸") } },
    });
  });
});

test("the broken sample lacks a then", () => {
  expect(lua.parse(read("broken/lua.lua")).error).toMatchObject({
    message: 'expected "then" or operator, found "sum"',
    span: { start: { line: 5, column: 7 } },
  });
});

// If a level were read twice, these would take 2^60 steps.
test.each([
  ["f(function() ", " end)"],
  ["a = f(function() ", " end)"],
  ["local a = f()(function() ", " end)"],
  ["a[function() ", " end].b = 1"],
  ["f{ a = function() ", " end }"],
  ["(function() ", " end)()"],
  ["return 1 + -f(function() ", " end)"],
  ["if a then elseif b then ", " end"],
  ["for a in function() ", " end do end"],
])("60 levels of %j are read once, whole or broken", (open, close) => {
  const around = (inner) => open.repeat(60) + inner + close.repeat(60);
  expectSameTree(around(""));
  expect(lua.parse(around("?")).error.span.start.offset).toBe(open.length * 60);
});

test("deep nesting ends in a limit, and long chains and strings do not", () => {
  expect(lua.parse("do ".repeat(100_000)).error.kind).toBe("limit");
  expect(lua.parse(`a = b${".c():d''".repeat(10_000)}${" .. e".repeat(10_000)}`).ok).toBe(true);
  expect(valueOf(`[=[${"]]\n".repeat(200_000)}]=]`)).toHaveLength(600_000);
});

test("lint finds nothing", () => {
  expect(lint(lua)).toEqual([]);
});
