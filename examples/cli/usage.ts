import { parseArgs } from "node:util";

/** A mistake in the command rather than in the input. */
export class UsageError extends Error {}

export const USAGE = `Usage: npm start                     parse a sample, then show the error in a broken one
       npm start -- NAME             the same, with the samples of one example
       npm start -- NAME FILE        print the file's value as JSON; - is standard input

With a file:
  --encoding LABEL   read text that is not UTF-8 as this, such as windows-1252
  --separator CHAR   split the rows of csv at this, such as "," or tab, rather than guess
  --compile          run the grammar as generated JavaScript
  --repair           show every error of a text, with its fix; the file is not changed
  --trace            print each call of a rule instead of the value
  --trace-html OUT   write the trace as a page
  --profile          print how often each rule ran and reran instead of the value

With no file:
  --diagram OUT      write the grammar's railroad diagrams as a page
  --lint             look for mistakes in the grammar
  --sample N         print N inputs that the grammar accepts, as JSON, one a line
  --seed N           choose other samples

What JSON has no form for is tagged: {"$number": "NaN"}, {"$bytes": "HEX"}, {"$map": [[KEY, VALUE]]}.
The exit code is 1 for errors in the input or the grammar, and 2 for a command that cannot be run.`;

const flag = { type: "boolean" } as const;
const valued = { type: "string" } as const;

function split(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        help: { ...flag, short: "h" },
        encoding: valued,
        separator: valued,
        compile: flag,
        repair: flag,
        trace: flag,
        "trace-html": valued,
        profile: flag,
        diagram: valued,
        lint: flag,
        sample: valued,
        seed: valued,
      },
    });
  } catch (error) {
    // Node's advice on positional arguments, after the first sentence, does not apply under npm.
    throw new UsageError(error instanceof Error ? error.message.split(/\.\s/)[0] : String(error));
  }
}

function wholeNumber(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^\d{1,9}$/.test(text)) throw new UsageError(`--${option} needs a whole number`);
  return Number(text);
}

function separatorOf(text: string | undefined): string | undefined {
  if (text === "tab" || text === "\\t") return "\t";
  if (text === undefined || /^[^"\r\n]$/.test(text)) return text;
  throw new UsageError("--separator needs one character other than a quote, or the word tab");
}

export type Command = ReturnType<typeof readCommand>;

export function readCommand(args: string[]) {
  const { values, positionals } = split(args);
  const [name, file, extra] = positionals;
  const given = (...options: string[]) => options.find((option) => option in values);
  const forFile = given("encoding", "separator", "repair", "trace", "trace-html", "profile");
  const forGrammar = given("diagram", "lint", "sample");
  if (!values.help) {
    if (extra !== undefined) throw new UsageError("give one file at a time");
    if (forFile && file === undefined) throw new UsageError(`--${forFile} needs a NAME and a FILE`);
    if (forGrammar && (!name || file !== undefined)) {
      throw new UsageError(`--${forGrammar} needs a NAME, and no FILE`);
    }
    if (given("separator") && name !== "csv") throw new UsageError("--separator is only for csv");
    if (given("seed") && !given("sample")) throw new UsageError("--seed needs --sample");
  }
  const { "trace-html": traceHtml, sample, seed, separator, ...others } = values;
  return {
    ...others,
    name,
    file,
    traceHtml,
    separator: separatorOf(separator),
    sample: wholeNumber("sample", sample),
    seed: wholeNumber("seed", seed),
    aboutGrammar: !!forGrammar,
  };
}
