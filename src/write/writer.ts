import { inputKindOf } from "../analysis/input-kind.js";
import { demand } from "../core/errors.js";
import type { CoreParser } from "../core/node.js";
import { asParser } from "../core/parser.js";
import { ITEMS, TEXT } from "../core/state.js";
import type { NotAStep, Parser } from "../core/types.js";
import { demandOperatorOptions } from "../core/uncalled.js";
import { blame, explain } from "./blame.js";
import { WriteError } from "./error.js";
import { linkGrammar } from "./link.js";
import { failedLook } from "./looks.js";
import { textOf, type Units } from "./output.js";
import { effortOf, runPasses, unitsFor } from "./passes.js";
import { EXPLICIT, PLAIN } from "./records.js";
import { verify } from "./verify.js";

/** The options of `writer`. */
export interface WriterOptions {
  /** `false` skips reading the output back. */
  verify?: boolean | undefined;
}

/**
 * What is written for a parser that reads an `I`. One that suits any input writes text. Bytes are a
 * `Uint8Array<ArrayBuffer>`, spelt so that TypeScript before 5.7 can read it.
 */
export type Written<I> = string extends I ? string : ReturnType<Uint8Array["slice"]>;

/** A larger array is not kept from one call to the next. */
const MAX_KEPT = 4_194_304;

function writerOf(parser: CoreParser, verifies: boolean): (value: unknown) => string | Uint8Array {
  const kind = inputKindOf(parser);
  demand(kind !== ITEMS, "writer needs a parser of text or of bytes: put bits inside bitwise()");
  const { write, marks } = linkGrammar(parser);
  /** Taken while it is in use, since a callback may call this writer. */
  let idle: Units | undefined;

  return (value) => {
    let error: WriteError | undefined;
    for (let care = PLAIN; care <= EXPLICIT; care++) {
      const job = { write, value, kind, effort: effortOf(care, marks) };
      const units = idle ?? unitsFor(kind);
      idle = undefined;
      const out = runPasses(job, units);
      if (out.fault) {
        error ??= explain(job, out.fault);
        if (care === PLAIN) break;
        continue;
      }
      const output =
        kind === TEXT ? textOf(out, 0, out.length) : (out.units.slice(0, out.length) as Uint8Array);
      const problem = failedLook(out) ?? (verifies ? verify(parser, output, value) : undefined);
      if (out.units.length <= MAX_KEPT) idle = out.units;
      if (!problem) return output;
      error ??= problem instanceof WriteError ? problem : blame(job, problem);
    }
    throw error!;
  };
}

/**
 * Turns a parser into a function from a value to the text or bytes that parse to it. That function
 * throws a `WriteError` for a value that cannot be written so.
 *
 * @example
 * integer().pipe(sepBy(","), between("[", "]"), writer())([1, 2]); // => "[1,2]"
 */
export function writer(
  this: NotAStep,
  options: WriterOptions = {},
): <T, I>(
  parser: Parser<T, I> & (Parser<T, string> | Parser<T, Uint8Array>),
) => (value: T) => Written<I> {
  demandOperatorOptions(options, "writer");
  const { verify = true } = options;
  return (parser) => writerOf(asParser(parser), verify) as never;
}
