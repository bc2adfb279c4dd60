import { reparsed } from "../combinators/reparse/kind.js";
import { MATCH } from "../core/abilities.js";
import { demand } from "../core/errors.js";
import { restOf } from "../core/input.js";
import { pattern } from "../core/kinds/pattern.js";
import { primitive } from "../core/kinds/primitive.js";
import { pick } from "../core/kinds/sequence/sequence.js";
import type { CoreParser } from "../core/node.js";
import { asParser } from "../core/parser.js";
import { TEXT } from "../core/state.js";

/** The option that every parser of a value takes. */
export interface StripOptions {
  /** `false` makes the space around the value a part of it. */
  strip?: boolean | undefined;
}

/** Reads the rest of the text, and hands `use` a parser of just the value in it. */
export function readValue(strip: boolean, use: (text: CoreParser) => CoreParser): CoreParser {
  const like = (): RegExp => /[^]*/;
  const text = primitive(
    { name: "value", reads: TEXT, can: MATCH, like, spelling: { type: "rest" } },
    (state, at) => {
      const rest = restOf(state, at);
      const value = strip ? rest.trimEnd() : rest;
      state.end = at + value.length;
      return value;
    },
  );
  if (!strip) return use(text);
  const space = pattern(/\s*/);
  return pick([space, use(text), space], 1);
}

/** Runs a parser on the rest of the text, without its outer space if `strip` is set. */
export function onValue(parser: CoreParser, strip: boolean): CoreParser {
  return readValue(strip, (text) => reparsed(text, parser));
}

/** A parser given as an argument, which must suit text. */
export function textParser(parser: unknown, caller: string): CoreParser {
  const given = asParser(parser);
  demand(!(given.reads & ~TEXT), caller + " needs a parser of text");
  return given;
}
