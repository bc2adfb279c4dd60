import { repair } from "../editor/index.js";
import { decode, ParseError, type ParseOptions, type Parser, type ParseResult } from "../index.js";
import { UsageError } from "./command.js";
import {
  checkEncoding,
  frames,
  printDecodingErrors,
  printJson,
  readBytes,
  sourceOf,
} from "./io.js";
import { inputOf, type LoadedGrammar } from "./load.js";

interface Options {
  encoding?: string | undefined;
  repair?: boolean | undefined;
}

/** Parses with `repair`, and sets no limit on the errors. */
export function repairing(
  parser: Parser<unknown, never>,
  input: string | Uint8Array,
  options: ParseOptions,
): ParseResult<unknown> {
  if (typeof input !== "string") throw new UsageError("--repair is only for grammars of text");
  return (parser as Parser<unknown>)
    .pipe(repair({ ignoreRecover: true }))
    .parse(input, { ...options, maxErrors: Infinity });
}

/** Prints a file's value or its errors. Tells whether it was valid. */
async function parseFile(
  grammar: LoadedGrammar,
  file: string,
  { encoding, repair }: Options,
  indent: string | undefined,
): Promise<boolean> {
  const source = sourceOf(file);
  const bytes = await readBytes(file);
  let input: string | Uint8Array = bytes;
  try {
    if (inputOf(grammar) === "text") input = decode(bytes, { fallback: encoding });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    printDecodingErrors(bytes, error.errors, source);
    console.error("To read another encoding, name it with --encoding.");
    return false;
  }
  // Decoding has taken the byte-order mark, so another one is part of the text.
  const options = { source, keepBom: true };
  const { parser } = grammar;
  const result = repair ? repairing(parser, input, options) : parser.parse(input, options);
  if (result.warnings) console.error(frames(input, result.warnings));
  if (result.ok) await printJson(result.value, indent);
  else console.error(frames(input, result.errors));
  return result.ok;
}

/** Parses each file, or standard input if there is none. Tells whether all were valid. */
export async function parseFiles(
  grammar: LoadedGrammar,
  files: string[],
  options: Options,
): Promise<boolean> {
  const input = inputOf(grammar);
  if (input === "tokens") throw new UsageError("parse needs a parser of text or bytes");
  if (options.encoding !== undefined) {
    if (input !== "text") throw new UsageError("--encoding is only for grammars of text");
    checkEncoding(options.encoding);
  }
  let valid = true;
  for (const file of files.length ? files : ["-"]) {
    if (!(await parseFile(grammar, file, options, files.length > 1 ? "" : undefined)))
      valid = false;
  }
  return valid;
}
