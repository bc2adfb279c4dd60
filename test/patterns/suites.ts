// The patterns that the differential test tries.
import { createRequire } from "node:module";
import emojiRegex from "emoji-regex";
import fc from "fast-check";
import { countedPatterns } from "../support/random-patterns.js";

const require = createRequire(import.meta.url);

/** Every pattern that can be reached from a value. `fromText` may make one of a string. */
function patternsIn(root, fromText = (_key, _text) => undefined) {
  const found = [];
  const reached = new Set([root]);
  for (const value of reached) {
    if (value instanceof RegExp) found.push(value);
    for (const [key, part] of Object.entries(value)) {
      const next = typeof part === "string" ? fromText(key, part) : part;
      if (next && typeof next === "object") reached.add(next);
    }
  }
  return found;
}

function prism() {
  const { languages } = require("prismjs");
  require("prismjs/components/index.js")();
  return patternsIn(languages);
}

/** A mode may give a pattern as a string, and all are compiled with their language's flags. */
function highlight() {
  const hljs = require("highlight.js");
  return hljs.listLanguages().flatMap((name) => {
    const language = hljs.getLanguage(name);
    const flags = `m${language.case_insensitive ? "i" : ""}${language.unicodeRegex ? "u" : ""}`;
    const fromText = (key, text) => /^(begin|end|match|illegal)$/.test(key) && ifValid(text, flags);
    return patternsIn(language, fromText).flatMap(({ source }) => ifValid(source, flags));
  });
}

/** Syntax that neither package uses. Older engines refuse some of it. */
const UNUSUAL = String.raw`
  /(?i:ab)+c/ /a(?-i:b)*/i /(?s:.)x|./ /(?m:^a|b$)+/ /(a)(?i:\1)+/ /(?i:[k-m])\w*/u
  /(?:(?<n>a)|(?<n>bb))\k<n>/ /[\q{ab|c}x]+/v /[\p{L}--[a-f]]+\d/v /\p{RGI_Emoji}|a/v
  /[[a-z]&&[^aeiou]]*/iv /(?:^-|\d)+/v /(?:(^-)|(\d))+\2?/u /\12\k<a>\c\8/ /😀*a/ /😀*/u
`;

/** A list of the pattern, or an empty one if the engine refuses it. */
function ifValid(source, flags) {
  try {
    return [new RegExp(source, flags)];
  } catch {
    return [];
  }
}

const distinct = (list) => [...new Map(list.map((it) => [String(it), it])).values()];

export const SUITES = {
  prismjs: () => distinct(prism()),
  "highlight.js": () => distinct(highlight()),
  /** The patterns that derived ones are most likely to be slow on. */
  largest: () => [
    emojiRegex(),
    prism().reduce((most, it) => (it.source.length > most.source.length ? it : most)),
    require("prismjs").languages.cshtml.tag.pattern,
  ],
  unusual: () => UNUSUAL.match(/\S+/g).flatMap((it) => ifValid(...it.split("/").slice(1))),
  counted: (seed) => distinct(fc.sample(countedPatterns, { seed, numRuns: 2000 })),
};
