import { showPlace } from "../core/position.js";
import { formatError } from "../format/format-error.js";
import { escapeInvisible } from "../core/quote.js";
import type { Diagnostic, ParseFailure, ParseResult } from "../core/results.js";
import type { Input } from "../core/state.js";
import { isRegExp } from "../core/to-parser.js";
import type { ExpectedFailure } from "./types.js";

/** What Jest and Vitest both give a matcher as `this`. */
interface Context {
  equals(a: unknown, b: unknown, testers?: unknown[]): boolean;
  readonly customTesters?: unknown[];
  readonly utils: {
    readonly iterableEquality: unknown;
    diff(expected: unknown, received: unknown): string | null | undefined;
    printExpected(value: unknown): string;
    printReceived(value: unknown): string;
  };
}

interface Verdict {
  pass: boolean;
  message: () => string;
}

/** Throws on anything else, so that `.not` cannot pass on a value that is no result at all. */
function resultOf({ utils }: Context, received: unknown, matcher: string): ParseResult<unknown> {
  const result = Object(received) as ParseResult<unknown>;
  if (result.ok === true || (result.ok === false && result.errors?.length)) return result;
  throw new TypeError(
    `${matcher} needs the result of parse(), but got ${utils.printReceived(received)}`,
  );
}

/** The errors drawn on their input. A result that was copied no longer knows its input. */
function frameOf(failure: ParseFailure<unknown>): string {
  const { input } = failure as { input?: Input };
  if (input !== undefined) return formatError(input, failure.errors);
  const lines = failure.errors.map(({ span, message }) =>
    escapeInvisible(`${showPlace(span)}: ${message}`),
  );
  return lines.join("\n");
}

function toBeSuccessful(this: unknown, received: unknown, ...value: [unknown?]): Verdict {
  const context = this as Context;
  const { utils, customTesters = [] } = context;
  const result = resultOf(context, received, "toBeSuccessful");
  if (!result.ok) {
    return {
      pass: false,
      message: () => `expected the parse to succeed, but it failed\n\n${frameOf(result)}`,
    };
  }
  const testers = [...customTesters, utils.iterableEquality];
  const pass = !value.length || context.equals(result.value, value[0], testers);
  const message = (): string => {
    const yielded = utils.printReceived(result.value);
    if (pass) {
      return `expected the parse ${value.length ? "not to yield this value" : "to fail"}, but it yielded ${yielded}`;
    }
    const both = `Expected: ${utils.printExpected(value[0])}\nReceived: ${yielded}`;
    const difference = utils.diff(value[0], result.value);
    return `the parse succeeded with another value\n\n${difference?.includes("\n") ? difference : both}`;
  };
  return { pass, message };
}

function fieldsOf({ span, expected, message }: Diagnostic): Record<keyof ExpectedFailure, unknown> {
  return { ...span.start, expected, message };
}

function agrees(context: Context, field: string, actual: unknown, wanted: unknown): boolean {
  if (typeof wanted === "string" && (field === "message" || field === "expected")) {
    return (actual as string | string[]).includes(wanted);
  }
  if (field === "message" && isRegExp(wanted)) {
    return (actual as string).search(wanted) >= 0;
  }
  return context.equals(actual, Array.isArray(wanted) ? [...wanted].sort() : wanted);
}

const FIELDS = ["offset", "line", "column", "expected", "message"];

/** The fields to check. Throws on anything else, which would check nothing and so always pass. */
function wantedFields({ utils }: Context, wanted: unknown): [field: string, value: unknown][] {
  // The tag tells an `Error`, a `Map` or an array from an object, whatever realm it is from.
  const tag = Object.prototype.toString.call(wanted);
  if (tag === "[object RegExp]") return [["message", wanted]];
  if (tag !== "[object Object]" || Object.keys(wanted!).some((key) => !FIELDS.includes(key))) {
    throw new TypeError(
      `toBeFailure takes a RegExp, or an object with any of ${FIELDS.join(", ")}, but got ${utils.printExpected(wanted)}`,
    );
  }
  const fields = wanted as Record<string, unknown>;
  return FIELDS.flatMap((field) => (fields[field] === undefined ? [] : [[field, fields[field]]]));
}

function toBeFailure(
  this: unknown,
  received: unknown,
  wanted: ExpectedFailure | RegExp = {},
): Verdict {
  const context = this as Context;
  const { utils } = context;
  const given = wantedFields(context, wanted);
  const result = resultOf(context, received, "toBeFailure");
  if (result.ok) {
    return {
      pass: false,
      message: () =>
        `expected the parse to fail, but it yielded ${utils.printReceived(result.value)}`,
    };
  }
  const actual: Record<string, unknown> = fieldsOf(result.error);
  const wrong = given.filter(([field, value]) => !agrees(context, field, actual[field], value));
  const message = (): string => {
    const lines = wrong.map(
      ([field, value]) =>
        `  ${field}: wanted ${utils.printExpected(value)}, got ${utils.printReceived(actual[field])}`,
    );
    const heading = wrong.length
      ? "the parse failed in another way"
      : `expected the parse not to fail${given.length ? " in this way" : ""}, but it did`;
    return `${[heading, ...lines].join("\n")}\n\n${frameOf(result)}`;
  };
  return { pass: !wrong.length, message };
}

/**
 * `toBeSuccessful` and `toBeFailure`, for `expect.extend` in Jest or Vitest.
 *
 * @example
 * import { expect } from "@jest/globals";
 * expect.extend(matchers);
 * expect(integer().parse("12")).toBeSuccessful(12);
 * expect(integer().parse("x")).toBeFailure({ offset: 0, expected: ["integer"] });
 */
export const matchers = { toBeSuccessful, toBeFailure };
