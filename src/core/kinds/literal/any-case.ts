import { escapeRegExp } from "./literal.js";

/** `true` folds as a pattern with `iu` does, which takes `ſ` for `s`. `"ascii"` folds only A to Z. */
export type IgnoreCase = boolean | "ascii";

/** A sticky pattern for a text in any case. */
export function anyCase(text: string, how: true | "ascii"): RegExp {
  const source = escapeRegExp(text);
  if (how !== "ascii") return new RegExp(source, "iuy");
  const either = (letter: string): string => `[${letter.toUpperCase()}${letter.toLowerCase()}]`;
  return new RegExp(source.replace(/[a-z]/gi, either), "uy");
}
