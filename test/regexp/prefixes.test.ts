import { expect, test } from "@jest/globals";
import { prefixesOf } from "../../src/regexp/prefixes.js";

test.each([
  [/\bselect\b/i, ["select"]],
  [/a\.b.c/, ["a.b"]],
  [/ab?c/, ["a"]],
  [/ab+c/, ["ab"]],
  [/x(?:in|is)y|of/, ["xin", "xis", "of"]],
  [/(?:ab)?c/, [""]],
  [/(?!no)n\d/, ["n"]],
  [/\u{61}[bc]/u, ["a"]],
  [/a|/, ["a", ""]],
])("each match of %p starts with one of %j", (regexp, prefixes) => {
  expect(prefixesOf(regexp)).toEqual(prefixes);
});
