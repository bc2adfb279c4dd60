import { readFileSync } from "node:fs";
import { decodeToml, parseTomlBytes, toml, TomlDateTime } from "../../examples/toml/index.js";

const valueOf = (text) => toml.parseOrThrow("a = " + text).a;

/** The error's message, and the text under its span. */
function errorOf(text) {
  const { error } = toml.parse(text);
  return [error.message, text.slice(error.span.start.offset, error.span.end.offset)];
}

describe("values", () => {
  test.each([
    ["+1_000", 1000],
    ["-0", 0],
    ["0xdead_BEEF", 0xdeadbeef],
    ["0o0755", 0o755],
    ["0b1_01", 5],
    ["9007199254740991", 9007199254740991],
    ["9007199254740992", 9007199254740992n],
    ["-9007199254740993", -9007199254740993n],
    ["+9_223_372_036_854_775_807", 9223372036854775807n],
    ["0xffff_ffff_ffff_ffff", 0xffffffffffffffffn],
    ["-0.0", -0],
    ["1_0.2_5e+0_1", 102.5],
    ["5E-1", 0.5],
    ["-inf", -Infinity],
    ["+nan", NaN],
    ["true", true],
    ["false", false],
    [String.raw`"\b\t\n\f\r\"\\\u00e9\U0001F600"`, '\b\t\n\f\r"\\é😀'],
    ['"😀\t\x80\uffff"', "😀\t\x80\uffff"],
    [String.raw`'C:\new"'`, 'C:\\new"'],
    ['""', ""],
    ['"""\n\na\r\nb"""', "\na\nb"],
    ['"""a \\ \t\r\n\n  b"""', "a b"],
    ['"""""a"b""c"""""', '""a"b""c""'],
    ["'''\r\n'a\\\n''''", "'a\\\n'"],
    ["[ # one\n 1 # two\r\n , [], 'x', ]", [1, [], "x"]],
    ["{ b.c = 1, b.d = [\n2], e = {} }", { b: { c: 1, d: [2] }, e: {} }],
  ])("%j", (text, value) => {
    expect(valueOf(text)).toStrictEqual(value);
  });

  test.each([
    ["1979-05-27T07:32:00.123456789012-07:00", "offset-date-time"],
    ["1990-12-31T23:59:60Z", "offset-date-time"],
    ["1979-05-27T07:32:00-00:00", "offset-date-time"],
    ["0000-02-29T00:00:00.500", "local-date-time"],
    ["2000-02-29", "local-date"],
    ["00:00:00.000000001", "local-time"],
  ])("%s loses nothing, and prints as JSON", (text, kind) => {
    expect(valueOf(text)).toBeInstanceOf(TomlDateTime);
    expect(valueOf(text).kind).toBe(kind);
    expect(JSON.stringify(valueOf(text))).toBe(`"${text}"`);
  });

  test("a date-time has its parts, and prints as in RFC 3339", () => {
    const value = valueOf("1979-05-27 07:32:00z");
    expect(value).toMatchObject({ date: "1979-05-27", time: "07:32:00", offset: "Z" });
    expect(String(value)).toBe("1979-05-27T07:32:00Z");
  });
});

describe("tables", () => {
  test.each([
    ["", {}],
    ["# only a comment", {}],
    [`1.2 = 3\n"" . 'a.b' = 4`, { 1: { 2: 3 }, "": { "a.b": 4 } }],
    ["[a.b]\n[a]\nc = 1", { a: { b: {}, c: 1 } }],
    ["a.b.c = 1\n[a.b.d]", { a: { b: { c: 1, d: {} } } }],
    ["[a.b.c]\n[a]\nb.d = 1", { a: { b: { c: {}, d: 1 } } }],
    ["[[a]]\n[a.b]\n[[ a ]]\n[a.b]\n[[a.c]]", { a: [{ b: {} }, { b: {}, c: [{}] }] }],
  ])("%j", (text, value) => {
    expect(toml.parseOrThrow(text)).toStrictEqual(value);
  });

  test.each([
    ["__proto__ = { x = 1 }", '{"__proto__":{"x":1}}'],
    ["__proto__.x = 1", '{"__proto__":{"x":1}}'],
    ["[__proto__]\nx = 1", '{"__proto__":{"x":1}}'],
    ["[[__proto__]]\nx = 1\n[[__proto__]]", '{"__proto__":[{"x":1},{}]}'],
    ["constructor.prototype.x = 1", '{"constructor":{"prototype":{"x":1}}}'],
  ])("%j makes own properties", (text, json) => {
    const table = toml.parseOrThrow(text);
    expect(JSON.stringify(table)).toBe(json);
    expect(Object.getPrototypeOf(table)).toBe(Object.prototype);
    expect({}.x).toBeUndefined();
  });

  test("runs share nothing", () => {
    const text = "a = []\nb = {}\n[[c]]";
    const first = toml.parseOrThrow(text);
    first.a.push(1);
    first.b.x = 1;
    expect(toml.parseOrThrow(text)).toStrictEqual({ a: [], b: {}, c: [{}] });
  });
});

describe("an error points at the offending key or value", () => {
  const defined = (key, what) => `${key} is already defined as ${what}`;
  test.each([
    ["a = 1\n'a' = 2", defined("a", "a number"), "'a'"],
    ["a = 'x'\na . b = 2", defined("a", "a string"), "a . b"],
    ["a = 07:00:00\n[a]", defined("a", "a date or time"), "a"],
    ["x = [{ a = true, a = 2 }]", defined("a", "a boolean"), "a"],
    ["[a.b]\n[ a.b ]", defined("a.b", "a table, by a header"), "a.b"],
    ["[a.b]\n[a]\nb.c = 1", defined("b", "a table, by a header"), "b.c"],
    ["[a.b]\n[[a]]", defined("a", "a table, by a header"), "a"],
    ["a.b = 1\n[a]", defined("a", "a table, by dotted keys"), "a"],
    ["[[a]]\n[a]", defined("a", "an array of tables"), "a"],
    ["[[a.b]]\n[a]\nb.c = 1", defined("b", "an array of tables"), "b.c"],
    ["a = []\n[[a]]", defined("a", "an array, which cannot be extended"), "a"],
    ["a = {}\n[a.b]", defined("a", "an inline table, which cannot be extended"), "a.b"],
    ['"\\u009b " = 1\n"\x9b " = 2', defined('"\\u009b "', "a number"), '"\x9b "'],
    ["a = 012", "a number cannot have a leading zero", "012"],
    ["a = [1__0]", "an underscore in a number needs a digit on each side", "1__0"],
    ["a = 1.e3", "a decimal point needs a digit on each side", "1.e3"],
    ["a = -0x1", "only a decimal number may have a sign", "-0x1"],
    ["a = 0o8", "0o needs the digits 0 to 7, with single underscores between them", "0o8"],
    ["a = 10px", "invalid number", "10px"],
    ["a = 1900-02-29", "the day must be from 1 to 28, not 29", "1900-02-29"],
    ["a = 2021-13-01", "the month must be from 1 to 12, not 13", "2021-13-01"],
    ["a = 24:00:00", "the hour must be from 0 to 23, not 24", "24:00:00"],
    ["a = 07:32", "invalid time; write it like 07:32:00 or 07:32:00.5", "07:32"],
    ['a = "b\nc = 1', "unclosed string", '"b'],
    ["a = '''b\n''", "unclosed string", "'''b\n''"],
    ['a = "C:\\dir"', "invalid escape \\d; a backslash itself is written \\\\", "\\d"],
    ['a = "\\u12"', "\\u needs four hexadecimal digits", "\\u12"],
    ['a = "\\uD800"', "\\uD800 is not a Unicode scalar value", "\\uD800"],
    ['a = "\\U00110000"', "\\U00110000 is not a Unicode scalar value", "\\U00110000"],
    ["a = 'b\x7f'", "U+007F is not allowed in a string", "\x7f"],
    ["a = '''b\rc'''", "a line must end in LF or CRLF, not in CR alone", "\r"],
    ["a = 1\rb = 2", "a line must end in LF or CRLF, not in CR alone", "\r"],
    ["# note\ra = 1", "a line must end in LF or CRLF, not in CR alone", "\r"],
    ["\ra = 1", "a line must end in LF or CRLF, not in CR alone", "\r"],
    ["a = '\ud800'", "U+D800 is not allowed in a string", "\ud800"],
    ["# b\0", "U+0000 is not allowed in a comment", "\0"],
    ["a = yes", 'expected value, found "yes"', "yes"],
    ["a 1", 'expected "." or "=", found "1"', "1"],
    ["a = 1 b = 2", 'expected end of line, found "b"', "b"],
    ["a = [1 2]", 'expected "," or "]", found "2"', "2"],
    ["a = { b = 1, }", 'expected key, found "}"', "}"],
    ["= 1", 'expected end of input, key or table header, found "="', "="],
  ])("%j", (text, message, offender) => {
    expect(errorOf(text)).toEqual([message, offender]);
  });

  test.each([
    ["b.a = 0\na = 1\n'a' = 2", "2:1"],
    ["a = 0\n[t]\n  a = 1\na.b = 2", "3:3"],
    ["x = [{ a = 0 }, { a = 1, a = 2 }]", "1:19"],
    ["[a.b]\n[a]\n[a]", "2:2"],
    ["[a.b]\n[[a]]", "1:2"],
    ["x = 0\na.b = 1\na.c = 2\n[a]", "2:1"],
    ["[[a]]\n[[a]]\n[a]", "1:3"],
    ["[[a]]\nb = 0\n[[a]]\nb = 1\nb = 2", "4:1"],
  ])("in %j, the first definition is at %s", (text, place) => {
    const { code, related } = toml.parse(text).error;
    expect(code).toBe("already-defined");
    expect(
      related.map(({ message, span: { start } }) => `${start.line}:${start.column} ${message}`),
    ).toEqual([`${place} first defined here`]);
  });

  test("it is the second definition, and comes before a later syntax error", () => {
    expect(() => toml.parseOrThrow("a = 1\n  a = 2\nb = ?", { source: "x.toml" })).toThrow(
      "x.toml:2:3: a is already defined as a number",
    );
  });
});

describe("large input", () => {
  test("nesting is read to 1,000 levels, and is a limit error far past that", () => {
    const nested = (depth) => "a = " + "[".repeat(depth) + "]".repeat(depth);
    expect(toml.parse(nested(1000)).ok).toBe(true);
    expect(toml.parse(nested(100_000)).error.kind).toBe("limit");
    expect(toml.parse("a = " + "{a = ".repeat(100_000)).error.kind).toBe("limit");
  });

  test("a key may have any number of parts", () => {
    let table = toml.parseOrThrow("a.".repeat(50_000) + "z = 1");
    for (let depth = 0; depth < 50_000; depth++) table = table.a;
    expect(table).toEqual({ z: 1 });
  });

  test("long strings and comments use no stack", () => {
    const long = "ж".repeat(10_000_000);
    expect(valueOf(`"${long}" # ${long}`)).toHaveLength(long.length);
    expect(valueOf(`"""${'\\n"😀\n'.repeat(50_000)}"""`)).toHaveLength(250_000);
  });

  test("a file may have many tables", () => {
    const { item } = toml.parseOrThrow("[[item]]\na.b = 1\n".repeat(20_000));
    expect(item).toHaveLength(20_000);
  });
});

describe("bytes", () => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const utf32 = (text) => utf16([...text].map((char) => char + "\0").join(""));

  test("UTF-8 may start with one byte-order mark", () => {
    expect(parseTomlBytes(Buffer.from("\ufeffa = 'é'"))).toEqual({ ok: true, value: { a: "é" } });
    expect(parseTomlBytes(Buffer.from("\ufeff\ufeffa = 1")).ok).toBe(false);
    expect(decodeToml(new Uint8Array())).toBe("");
  });

  test.each(["\ufeffa = 1", "a = 1"])("other encodings of %j are refused by name", (text) => {
    const files = {
      "UTF-16LE": utf16(text),
      "UTF-16BE": utf16(text).swap16(),
      "UTF-32LE": utf32(text),
      "UTF-32BE": utf32(text).swap32(),
    };
    for (const [name, bytes] of Object.entries(files)) {
      expect(parseTomlBytes(bytes, { source: "x.toml" }).error).toMatchObject({
        message: `TOML must be UTF-8, but this is ${name}`,
        span: { source: "x.toml", start: { offset: 0 } },
      });
    }
  });

  test("invalid UTF-8 is refused where it starts", () => {
    const { error } = parseTomlBytes(Buffer.from("a = 'é'", "latin1"));
    expect(error.message).toMatch(/UTF-8/i);
    expect(error.span.start.offset).toBe(5);
  });
});

test("the samples", () => {
  const { value } = parseTomlBytes(readFileSync("examples/samples/toml.toml"));
  expect(value.serial).toBe(9223372036854775807n);
  expect(value.sensor.map(({ kind }) => kind)).toEqual(["temperature", "wind"]);
  const { error } = parseTomlBytes(readFileSync("examples/samples/broken/toml.toml"));
  expect(error.span.start).toMatchObject({ line: 5, column: 1 });
});
