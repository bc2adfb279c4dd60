import { flag, OUTPUT_NOTES, splitArguments, UsageError, valued } from "../../src/cli/command.js";

export const USAGE = `Usage: npm start                     parse a sample, then show the error in a broken one
       npm start -- NAME             the same, with the samples of one example
       npm start -- NAME FILE        print the file's value as JSON; - is standard input

With a file:
  --encoding LABEL   read text that is not UTF-8 as this, such as windows-1252
  --separator CHAR   split the rows of csv at this, such as "," or tab, rather than guess
  --no-quotes        turn quoting off in csv: a quote is then a character like any other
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

${OUTPUT_NOTES}`;

const OPTIONS = {
  help: { ...flag, short: "h" },
  encoding: valued,
  separator: valued,
  "no-quotes": flag,
  compile: flag,
  repair: flag,
  trace: flag,
  "trace-html": valued,
  profile: flag,
  diagram: valued,
  lint: flag,
  sample: valued,
  seed: valued,
} as const;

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
  const { values, positionals } = splitArguments(args, OPTIONS);
  const [name, file, extra] = positionals;
  const given = (...options: string[]) => options.find((option) => option in values);
  const forCsv = given("separator", "no-quotes");
  const forFile = forCsv ?? given("encoding", "repair", "trace", "trace-html", "profile");
  const forGrammar = given("diagram", "lint", "sample");
  if (!values.help) {
    if (extra !== undefined) throw new UsageError("give one file at a time");
    if (forFile && file === undefined) throw new UsageError(`--${forFile} needs a NAME and a FILE`);
    if (forGrammar && (!name || file !== undefined)) {
      throw new UsageError(`--${forGrammar} needs a NAME, and no FILE`);
    }
    if (forCsv && name !== "csv") throw new UsageError(`--${forCsv} is only for csv`);
    if (given("seed") && !given("sample")) throw new UsageError("--seed needs --sample");
  }
  const {
    "trace-html": traceHtml,
    "no-quotes": noQuotes,
    sample,
    seed,
    separator,
    ...others
  } = values;
  return {
    ...others,
    name,
    file,
    traceHtml,
    separator: separatorOf(separator),
    quotes: !noQuotes,
    sample: wholeNumber("sample", sample),
    seed: wholeNumber("seed", seed),
    aboutGrammar: !!forGrammar,
  };
}
