import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { decode } from "pipeparse";
import { ini } from "../../examples/ini.js";
import { savedAs } from "../support/saved-as.js";

const sample = readFileSync("examples/samples/ini.ini", "utf8");

test.each(savedAs(sample))("reads the sample saved with %s", (_, bytes) => {
  expect(ini.parseOrThrow(decode(bytes))).toEqual({
    title: "Café Nord",
    server: { host: "example.org", port: "8080", greeting: "Hello ; welcome" },
    mirrors: { url: ["https://a.example.org/#eu", "https://b.example.org/?v=2"] },
  });
});

test.each([
  ["", {}],
  ["; a\n  # b", {}],
  ["a=\nb = ; none\nc=''", { a: "", b: "", c: "" }],
  ["log level = a = b  ", { "log level": "a = b" }],
  [
    "a: http://h/?b=c\nd:e\n@scope:registry=r",
    { a: "http://h/?b=c", d: "e", "@scope:registry": "r" },
  ],
  [
    "a = #fff ; b\nc = x;y\nd = issue #5 # e\nf = ;",
    { a: "#fff", c: "x;y", d: "issue #5", f: ";" },
  ],
  ['a = " b " ; c\nd = "e" and "f"\ng = C:\\new\\', { a: " b ", d: '"e" and "f"', g: "C:\\new\\" }],
  ["Name[de] = Datei\nx[] = 1\nx[] = 2\nx[] = 3", { "Name[de]": "Datei", "x[]": ["1", "2", "3"] }],
  [
    "[mysqld]\nskip-networking ; a=b\n  quick",
    { mysqld: { "skip-networking": true, quick: true } },
  ],
  [
    '[remote "a"] ; c\n\turl = u\n\tbare\n [ b ]',
    { 'remote "a"': { url: "u", bare: true }, b: {} },
  ],
  ["[a]\nx=1\n[b]\n[a]\ny=2\nx=3", { a: { x: ["1", "3"], y: "2" }, b: {} }],
  ["deps =\n  a>=1\n  # no\n\n  b = c\nd = 1", { deps: "a>=1\nb = c", d: "1" }],
  ["a = one\n  two\n  x==1\n  b = 2\n  [c]", { a: "one\ntwo\nx==1", b: "2", c: {} }],
])("reads %j", (text, value) => {
  expect(ini.parseOrThrow(text)).toEqual(value);
});

test("names from Object.prototype are names like any other", () => {
  const value = ini.parseOrThrow("constructor=1\n[__proto__]\n__proto__=2\ntoString=3");
  expect(JSON.stringify(value)).toBe(
    '{"constructor":"1","__proto__":{"__proto__":"2","toString":"3"}}',
  );
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
});

test.each([
  ["[a\nb=1", '1:3: expected "]", found "\\n"'],
  ["[]", '1:2: expected section name, found "]"'],
  ["[a] b=1", '1:5: expected end of line, found "b"'],
  ["[a]\nport 80", '2:8: expected ":" or "=", found end of input'],
  ["= 1", '1:1: expected "[", end of input or key, found "="'],
  ["a=1\n[a]", "2:2: this section has the name of a key above it"],
  ["a\0=\0b\0", '1:2: expected ":" or "=", found "\\u0000"'],
])("refuses %j", (text, message) => {
  expect(() => ini.parseOrThrow(text)).toThrow(message);
});

test("other dialects differ as the example's header says", () => {
  expect(ini.parseOrThrow("a = C:\\\\src\\\nb = select 1 ; select 2\nc = '%(a)s'\nd = on")).toEqual(
    {
      a: "C:\\\\src\\",
      b: "select 1",
      c: "%(a)s",
      d: "on",
    },
  );
  expect(ini.parse("!includedir /etc/x").ok).toBe(false);
  expect(ini.parse("!include C:\\my.cnf").ok).toBe(false);
});

describe.each(['"', "'"])("with the quote %s", (quote) => {
  const quoted = (text) => text.replaceAll("~", quote);

  test.each([
    ["a = ~one\ntwo~\nb = 1", { a: "one\ntwo", b: "1" }],
    ["a = ~one\r\n\r\n  two~ ; c\r\n", { a: "one\n\n  two" }],
    ["[s]\n  a: ~\none two\n~", { s: { a: "\none two\n" } }],
    ["a = ~one ; two\n[b]\n# c\nd = e\nf~", { a: "one ; two\n[b]\n# c\nd = e\nf" }],
    ["a = ~select *\nfrom t\nwhere b = 1~", { a: "select *\nfrom t\nwhere b = 1" }],
    ["a = ~see\nhttp://h/~\nb = ~YWJj\nZA==~", { a: "see\nhttp://h/", b: "YWJj\nZA==" }],
  ])("%j has a value of several lines", (text, value) => {
    expect(ini.parseOrThrow(quoted(text))).toEqual(value);
  });

  test.each([
    ["a = ~tis\nb = 1", { a: "~tis", b: "1" }],
    ["a = ~tis\n  so true\nflag\nlast", { a: "~tis\nso true", flag: true, last: true }],
    ["a = ~tis\nb = ~c~", { a: "~tis", b: "c" }],
    ["a = ~tis\n\n[s]\nb = the dogs~", { a: "~tis", s: { b: "the dogs~" } }],
    ["a = ~\nb = ~", { a: "~", b: "~" }],
  ])("%j has a value that only starts with it", (text, value) => {
    const actual = JSON.stringify(ini.parseOrThrow(quoted(text)), (_, each) =>
      typeof each === "string" ? each.replaceAll(quote, "~") : each,
    );
    expect(JSON.parse(actual)).toEqual(value);
  });

  test.each([
    ["a = ~one\ntwo three", "1:5: this quote is not closed"],
    ["a = ~one\r\n\r\ntwo\r\n  three\r\nand four\r\nb = ~c~", "1:5: this quote is not closed"],
    ["[s]\n\ta = ~one\n\ttwo three", "2:6: this quote is not closed"],
    ["a = ~one\ntwo three\nb = ~#fff~", "1:5: this quote is not closed"],
    ["a = ~one\ntwo~ three", "1:5: this quote is not closed"],
    ["a = ~~~\none two\n~~~", "1:5: this quote is not closed"],
    ["a = ~tis\nb = 1\nport 80\nc = ~d~", '3:8: expected ":" or "="'],
    ["a = ~tis\n[s\n", '2:3: expected "]"'],
    ["a = ~tis\nb = dogs~\n= 1", "3:1: expected"],
  ])("%j is refused", (text, message) => {
    expect(() => ini.parseOrThrow(quoted(text))).toThrow(message);
  });

  test("many quotes and many lines take linear time", () => {
    expect(ini.parseOrThrow(quoted("a = ~b\n".repeat(50_000))).a).toHaveLength(50_000);
    expect(ini.parseOrThrow(quoted(`a = ~${"b c\n".repeat(250_000)}~`)).a).toHaveLength(1e6);
    const gap = " ".repeat(200_000);
    expect(ini.parse(quoted(`a = ~${gap}\nb${gap}c${gap}=${gap}d${gap}~`)).ok).toBe(true);
  });
});
