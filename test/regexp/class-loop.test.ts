import { expect, test } from "@jest/globals";
import { isClassLoop } from "../../src/regexp/start.js";

test.each([/ */, /\s*/, /[ \t]*/, /[^\]]*/i, /.*/, /😀*/u, new RegExp("[[a]b]*", "v")])(
  "%p is a class loop",
  (pattern) => {
    expect(isClassLoop(pattern)).toBe(true);
  },
);

test.each([
  /a/,
  /a+/,
  /a*?/,
  /ab*/,
  /a*b/,
  /(a)*/,
  /a|b*/,
  /(a)\1*/,
  /😀*/,
  new RegExp("[\\q{ab}]*", "v"),
])("%p is not", (pattern) => expect(isClassLoop(pattern)).toBe(false));
