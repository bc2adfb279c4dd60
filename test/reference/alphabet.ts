// Few units, so that the parts of a random grammar often compete for the same input.

export const COMMON = [..."aaabbbcc01,;+-() "];

/** Line breaks, marks, astral characters, and the two that match ASCII letters under `/iu`. */
export const RARE = [...'AB9_ks."\\#\t\n\n\r\0\x7féÉßſ\u212a\u0301\u00a0\u2028\ufeff😀😁𝒜', "\r\n"];

/** Text that would change the meaning of generated code, if it were ever pasted in. */
export const AWKWARD = [
  '"',
  "'",
  "\\",
  "`",
  "*/",
  "${a}",
  "__proto__",
  "constructor",
  "\u2028",
  "\n",
  "$&",
];

export const NAMES = ["x", "y", "z"];

export const BYTES = [0, 0, 1, 1, 2, 3, 0x61, 0x62, 0x7f, 0x80, 0xc3, 0xa9, 0xff];

/** The lexer of token grammars, with some text of each kind. */
export const TOKENS = {
  name: { rule: /[a-c]+/, examples: ["a", "b", "abc"] },
  ab: { rule: "ab", examples: ["ab"] },
  number: { rule: /\d+/, examples: ["0", "12"] },
  plus: { rule: "+", examples: ["+"] },
  twice: { rule: "++", examples: ["++"] },
  end: { rule: ";", examples: [";"] },
};
