import { demandOptionsOrIndex } from "../core/arguments.js";
import type { ParseOptions } from "../core/results.js";
import type { Parser } from "../core/types.js";
import { textParser } from "./strip.js";

/** A validator of strings, in the form of Standard Schema v1 (https://standardschema.dev). */
export interface StandardSchema<T> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "pipeparse";
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: T; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string }[] };
    /** Only for the compiler: it is never present. */
    readonly types?: { readonly input: string; readonly output: T } | undefined;
  };
}

/**
 * Makes a parser of text into a Standard Schema, for any library that validates with those. Each
 * error is an issue, and so is a value that is not a string. The options are those of `parse`;
 * a number is ignored, so that `parsers.map(standardSchema)` works.
 *
 * @example
 * const { validate } = standardSchema(integer())["~standard"];
 * validate("80"); // => { value: 80 }
 * validate("http"); // => { issues: [{ message: 'expected integer, found "http"' }] }
 */
export function standardSchema<T>(
  parser: Parser<T>,
  options: ParseOptions | number = {},
): StandardSchema<T> {
  textParser(parser, "standardSchema");
  demandOptionsOrIndex(options, "standardSchema");
  const settings = typeof options === "number" ? {} : { ...options };
  const { start = 0 } = settings;
  return {
    "~standard": {
      version: 1,
      vendor: "pipeparse",
      validate(value) {
        if (typeof value !== "string") {
          const found = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
          return { issues: [{ message: "expected a string, found " + found }] };
        }
        // `parse` would throw, but here it is the value that is wrong.
        if (value.length < start) {
          const message = `expected a length of at least ${start}, found ${value.length}`;
          return { issues: [{ message }] };
        }
        const result = parser.parse(value, settings);
        return result.ok
          ? { value: result.value }
          : { issues: result.errors.map(({ message }) => ({ message })) };
      },
    },
  };
}
