import { FAIL, MATCH } from "../core/abilities.js";
import { demandOptions } from "../core/arguments.js";
import { withDetails } from "../core/details.js";
import { demand } from "../core/errors.js";
import { failAt } from "../core/failure.js";
import { restOf } from "../core/input.js";
import type { IgnoreCase } from "../core/kinds/literal/any-case.js";
import { escapeRegExp } from "../core/kinds/literal/literal.js";
import { primitive } from "../core/kinds/primitive.js";
import type { CoreParser } from "../core/node.js";
import { quote } from "../core/quote.js";
import type { Span } from "../core/results.js";
import { TEXT, type Failure, type LeafRun } from "../core/state.js";
import type { Constant, NotAStep, Parser } from "../core/types.js";
import { demandParserOptions } from "../core/uncalled.js";
import type { MappingNode } from "./choices.js";
import type { StripOptions } from "./strip.js";

/** The options of `fromChoices` and `fromMapping`. */
export interface ChoiceOptions extends StripOptions {
  ignoreCase?: IgnoreCase | undefined;
}

type Table<Key, Value> = ReadonlyMap<Key, Value> | Readonly<Record<Key & string, Value>>;
type Entry = readonly [name: string, value: unknown];

/** How much of a refused value an error quotes, in code points. */
const MAX_FOUND = 40;

function entriesOf(table: Table<string, unknown>): Entry[] {
  demand(table && typeof table === "object", "fromMapping needs an object or a Map");
  return Symbol.iterator in table ? [...(table as Iterable<Entry>)] : Object.entries(table);
}

function foldCase(text: string, how: IgnoreCase | undefined): string {
  if (how === "ascii") return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  // Going through both cases also folds "ß" with "ss", and "ς" with "σ".
  return how ? text.toLowerCase().toUpperCase() : text;
}

function lookup(
  name: string,
  listed: readonly Entry[],
  aliases: readonly Entry[],
  { strip = true, ignoreCase }: ChoiceOptions,
): CoreParser {
  const fold = (text: string): string => foldCase(text, ignoreCase);
  const table = new Map<string, Entry>();
  for (const entry of [...listed, ...aliases]) {
    const [key, value] = entry;
    demand(typeof key === "string", name + " needs strings to choose from");
    demand(!strip || key === key.trim(), `${name} needs strip: false to match ${quote(key)}`);
    const [rival, rivalValue] = table.get(fold(key)) ?? entry;
    demand(Object.is(value, rivalValue), `${name} cannot tell ${quote(key)} from ${quote(rival)}`);
    table.set(fold(key), entry);
  }

  const choices = [...new Set(listed.map(([key]) => key))];
  const failure: Failure = { expected: choices.map(quote), size: choices.length, merged: 0 };
  const run: LeafRun = (state, at) => {
    const rest = restOf(state, at);
    const text = strip ? rest.trim() : rest;
    const entry = table.get(fold(text));
    if (entry) {
      state.end = state.length;
      return entry[1];
    }
    const start = strip ? state.length - rest.trimStart().length : at;
    if (!text) return failAt(state, start, failure);
    // The whole value is what was found: its first word alone may be one of the choices.
    const found = quote([...text.slice(0, 2 * MAX_FOUND)].slice(0, MAX_FOUND).join(""));
    const locate = (): Span => state.span(start, start + text.length);
    return failAt(state, start, withDetails(failure, { found, locate }));
  };
  const like = (): RegExp => new RegExp(choices.map(escapeRegExp).join("|") || "[]");
  const fields: Omit<MappingNode, "kind" | "children"> = {
    name,
    reads: TEXT,
    can: MATCH | FAIL,
    like,
    choices,
  };
  return primitive(fields, run);
}

/**
 * Reads the rest of the text as one of these strings, and yields it as written here.
 *
 * @example
 * const level = fromChoices(["low", "high"], { ignoreCase: true });
 * level.parseOrThrow(" HIGH "); // => "high"
 * level.parseOrThrow("low-ish"); // throws ParseError: 1:1: expected "high" or "low", found "low-ish"
 */
export function fromChoices<Choice extends string>(
  strings: readonly Choice[],
  options: ChoiceOptions = {},
): Parser<Choice> {
  demand(Array.isArray(strings as unknown), "fromChoices needs an array of strings");
  const entries = strings.map((text): Entry => [text, text]);
  demandOptions(options, "fromChoices");
  return lookup("fromChoices", entries, [], options);
}

/**
 * Reads the rest of the text as a key of an object or a `Map`, and yields its value. Each of
 * `aliases` is one more name, never listed, for the entry with that key or else with that value.
 *
 * @example
 * const unit = fromMapping({ second: 1, minute: 60 }, { aliases: { min: "minute" } });
 * unit.parseOrThrow("min"); // => 60
 * unit.parseOrThrow("hour"); // throws ParseError: 1:1: expected "minute" or "second", found "hour"
 */
export function fromMapping<Key extends string, Value extends Constant>(
  mapping: ReadonlyMap<Key, Value>,
  options?: ChoiceOptions & { aliases?: Table<string, NoInfer<Key | Value>> | undefined },
): Parser<Value>;
/**
 * Reads the rest of the text as a key of an object or a `Map`, and yields its value. Each of
 * `aliases` is one more name, never listed, for the entry with that key or else with that value.
 *
 * @example
 * const unit = fromMapping({ second: 1, minute: 60 }, { aliases: { min: "minute" } });
 * unit.parseOrThrow("min"); // => 60
 */
export function fromMapping<Mapping extends Readonly<Record<keyof Mapping, Constant>>>(
  mapping: Mapping & object,
  options?: ChoiceOptions & {
    aliases?: Table<string, NoInfer<keyof Mapping | Mapping[keyof Mapping]>> | undefined;
  },
): Parser<Mapping[keyof Mapping]>;
export function fromMapping(
  mapping: Table<string, unknown>,
  options: ChoiceOptions & { aliases?: Table<string, unknown> | undefined } = {},
): Parser<unknown> {
  const entries = entriesOf(mapping);
  demandOptions(options, "fromMapping");
  const aliases = entriesOf(options.aliases ?? {}).map(([alias, target]): Entry => {
    const entry =
      entries.find(([key]) => key === target) ??
      entries.find(([, value]) => Object.is(value, target));
    demand(entry, `the alias ${quote(String(alias))} stands for nothing in the mapping`);
    return [alias, entry[1]];
  });
  return lookup("fromMapping", entries, aliases, options);
}

/**
 * Reads the rest of the text as true or false, yes or no, on or off, or 1 or 0, in any case.
 *
 * @example
 * boolean().parseOrThrow("Yes"); // => true
 * boolean().parseOrThrow("maybe"); // throws ParseError: 1:1: expected "false" or "true", found "maybe"
 */
export function boolean(this: NotAStep, options: StripOptions = {}): Parser<boolean> {
  demandParserOptions(options, "boolean");
  const listed = Object.entries({ true: true, false: false });
  const aliases = Object.entries({ yes: true, no: false, on: true, off: false, 1: true, 0: false });
  return lookup("boolean", listed, aliases, { strip: options.strip, ignoreCase: true });
}
