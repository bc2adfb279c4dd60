import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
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

test("a million entries parse, and so do very long lines", () => {
  expect(ini.parseOrThrow("a=1\n".repeat(1e6)).a).toHaveLength(1e6);
  const gap = " ".repeat(1e6);
  expect(ini.parseOrThrow(`a${gap}=${gap}b${gap}c${gap}\n${gap}`).a).toHaveLength(1e6 + 2);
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
