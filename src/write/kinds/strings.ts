// Strings, and other runs of units.
import type { Spellings, Units } from "../../core/inverses.js";
import { escapeRegExp } from "../../core/kinds/literal/literal.js";
import { quote } from "../../core/quote.js";
import { encoderOf } from "../encodings.js";
import { INVALID } from "../fault.js";
import type { Output } from "../output.js";
import type { Measure, Part, Write } from "../part.js";
import { putText } from "../text.js";
import { BINARY, counting, isBytes, show, STRING, type Sorts } from "../values.js";

/** How a value is written as a run of units, whose count stands elsewhere. */
export interface UnitRun {
  readonly sorts: Sorts;
  readonly noun: string;
  readonly measure: Measure;
  /** The size of a value; or -1, with the fault set. */
  readonly sizeOf: (out: Output, value: unknown) => number;
  readonly put: (out: Output, value: never, size: number) => boolean;
}

export const lengthOf = ({ length }: ArrayLike<unknown>): number => length;

const countCharacters = (text: string): number => [...text].length;

function failing(_: false): number {
  return -1;
}

export function runOf(units: Exclude<Units, { type: "bits" }>): UnitRun {
  if (units.type === "bytes") {
    return {
      sorts: BINARY,
      noun: "byte",
      measure: lengthOf,
      sizeOf: (out, value) =>
        isBytes(value) ? value.length : failing(out.refuse(value, "a Uint8Array")),
      put: (out, bytes: Uint8Array) => out.putAll(bytes),
    };
  }
  const { measure, put } =
    units.type === "encoded"
      ? encoderOf(units.decoder)
      : { measure: countCharacters, put: (out: Output, text: string) => putText(out, text) };
  const encoding = units.type === "encoded" ? units.decoder.encoding : "text";
  const what = encoding.startsWith("utf-") ? "a lone surrogate" : "a character";
  const unfit = (value: unknown): string =>
    `${show(value)} has ${what} that ${encoding} cannot encode`;
  const sizeOf = (out: Output, value: unknown): number => {
    if (typeof value !== "string") return failing(out.refuse(value, "a string"));
    const size = measure(value);
    return size >= 0 ? size : failing(out.refuse(value, unfit, INVALID));
  };
  return {
    sorts: STRING,
    noun: units.type === "encoded" ? "byte" : "character",
    measure,
    sizeOf,
    put,
  };
}

/** Exactly `size` units. */
export function sizedPart({ sorts, noun, measure, sizeOf, put }: UnitRun, size: number): Part {
  const misfit = (value: unknown): string =>
    `expected ${counting(size, noun)}, found ${measure(value as never)}`;
  const write: Write = (out, value) => {
    const own = sizeOf(out, value);
    if (own === size) return put(out, value as never, size);
    return own >= 0 && out.refuse(value, misfit);
  };
  return { write, sorts, sized: { measure, size } };
}

export function cstringPart({ decoder }: Spellings["cstring"]): Part {
  const { sizeOf, put } = runOf({ type: "encoded", decoder });
  const write: Write = (out, value) => {
    const size = sizeOf(out, value);
    if (size < 0) return false;
    if ((value as string).includes("\0"))
      return out.refuse(value, "text without a zero byte", INVALID);
    return put(out, value as never, size) && out.put(0);
  };
  return { write, sorts: STRING };
}

export function quotedPart({ mark, escapes, unicode }: Spellings["quoted"]): Part {
  const spellings = new Map(
    [...(escapes ?? [])].reverse().map(([key, meaning]) => [meaning, "\\" + key]),
  );
  // With the `u` flag, the range of surrogates matches only lone ones.
  const source = `[\\0-\\x1f${escapes ? "\\\\" : ""}${unicode ? "\\ud800-\\udfff" : ""}]|${escapeRegExp(mark)}`;
  const special = new RegExp(source, "gu");
  const write: Write = (out, value) => {
    if (typeof value !== "string") return out.refuse(value, "a string");
    let lacking: string | undefined;
    const body = value.replace(special, (char) => {
      if (!spellings.has(char) && !unicode) lacking ??= char;
      return spellings.get(char) ?? "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0");
    });
    if (lacking === undefined) return putText(out, mark + body + mark);
    return out.refuse(
      value,
      () => `${show(value)} holds ${quote(lacking!)}, which has no escape`,
      INVALID,
    );
  };
  return { write, sorts: STRING };
}
