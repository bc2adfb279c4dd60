// CSV, as in RFC 4180, with commas, semicolons or tabs. It gives rows of text, the header among them.
// Blank lines are skipped, so a row of one empty field is written `""`.
import {
  abort,
  alt,
  custom,
  endOfLine,
  eof,
  lookahead,
  newline,
  not,
  regexp,
  seq,
} from "pipeparse";
import {
  hidden,
  label,
  many,
  mark,
  must,
  named,
  next,
  sepBy1,
  skip,
  tryMap,
} from "pipeparse/combinators";

const DELIMITERS = [",", ";", "\t"] as const;
export type Delimiter = (typeof DELIMITERS)[number];

/** How many rows are read to find the delimiter. */
const SAMPLE_ROWS = 200;

const inQuotes = seq('"', /[^"]*(?:""[^"]*)*/, regexp(/"?/)).pipe(
  tryMap(([, body, close], reject) =>
    close ? body.replaceAll('""', '"') : reject("this quoted field is never closed"),
  ),
  named("QuotedField"),
);

function rowsWith(delimiter: Delimiter, max = Infinity) {
  const bare = regexp(new RegExp(`(?!")[^${delimiter}\\r\\n]*`)).pipe(
    must((field) => !field.includes('"'), 'a quote must start its field, or be doubled inside "…"'),
    must((field) => !field.includes("\0"), "a zero character: is this UTF-16 without its mark?"),
    label("field"),
  );
  const blanks = regexp(delimiter === "\t" ? / */ : /[ \t]*/);
  const blankLines = not(eof()).pipe(next(blanks), skip(endOfLine()), hidden(), many());
  const row = alt(inQuotes, bare).pipe(sepBy1(delimiter), mark(), skip(endOfLine()));
  const line = not(eof()).pipe(hidden(), next(row), skip(blankLines));
  return blankLines.pipe(next(line.pipe(many({ max }))));
}

/** The parser of a file whose delimiter is known. */
export function csvWith(delimiter: Delimiter) {
  return rowsWith(delimiter).pipe(
    skip(eof()),
    tryMap((rows, reject) => {
      const width = rows[0]?.value.length;
      const odd = rows.find((row) => row.value.length !== width);
      if (!odd) return rows.map((row) => row.value);
      const { value, ...span } = odd;
      const count = `${value.length} field${value.length === 1 ? "" : "s"}`;
      const hint = width === 1 ? "; is the first a title, or are quotes missing?" : "";
      const split = `split at ${JSON.stringify(delimiter)}`;
      return reject(`${split}, this row has ${count}, but the first has ${width}${hint}`, span);
    }),
    named({ ",": "Commas", ";": "Semicolons", "\t": "Tabs" }[delimiter]),
  );
}

const samplers = DELIMITERS.map((delimiter) => ({
  delimiter,
  sampler: rowsWith(delimiter, SAMPLE_ROWS),
}));

/** How well each delimiter explains the first rows. */
function tryDelimiters(input: string, start: number) {
  return samplers.map(({ delimiter, sampler }) => {
    const result = sampler.parse(input, { start, prefix: true });
    const rows = result.ok ? result.value.map((row) => row.value) : [];
    const width = rows[0]?.length ?? 0;
    const split = rows.filter((row) => row.length > 1).length;
    const whole = rows.length === SAMPLE_ROWS || (result.ok && result.end === input.length);
    // As in `Smith, John` and `1,5`.
    const isPunctuation = (row: string[]) =>
      row.slice(1).every((field, n) => {
        const inNumber = delimiter === "," && /^\d/.test(field) && /\d$/.test(row[n] ?? "");
        return inNumber || (delimiter !== "\t" && field.startsWith(" "));
      });
    return {
      delimiter,
      fits: whole && width > 1 && rows.every((row) => row.length === width),
      punctuation: rows.every(isPunctuation),
      // A lone column may hold a delimiter here and there, which proves nothing.
      score: width > 1 || (split > 1 && split > rows.length / 2) ? split : 0,
    };
  });
}

/** The delimiter, or `undefined` where two fit equally well. */
function detect(input: string, start: number): Delimiter | undefined {
  const trials = tryDelimiters(input, start);
  const fitting = trials.filter((trial) => trial.fits);
  if (fitting.length) {
    const [best, rival] = fitting.filter((trial) => fitting.length === 1 || !trial.punctuation);
    return rival ? undefined : best?.delimiter;
  }
  // One column, or a broken file, whose error is clearest under the likeliest delimiter.
  const [likeliest] = trials.sort((a, b) => b.score - a.score);
  return likeliest?.delimiter;
}

const detected = (delimiter: Delimiter | undefined) =>
  lookahead(
    custom((input: string, offset) =>
      detect(input, offset) === delimiter ? { value: 0, end: offset } : { expected: "delimiter" },
    ),
  ).pipe(hidden());

// Excel reads and writes a first line such as `sep=;`.
const declared = (delimiter: Delimiter) => seq(`sep=${delimiter}`, newline()).pipe(hidden());
const undeclared = not(/sep=[,;\t][\r\n]/).pipe(hidden());

export const csv = alt(
  ...DELIMITERS.map((delimiter) =>
    alt(declared(delimiter), seq(undeclared, detected(delimiter))).pipe(next(csvWith(delimiter))),
  ),
  seq(undeclared, detected(undefined)).pipe(
    next(abort('more than one delimiter fits; name it in a first line such as "sep=;"')),
  ),
).pipe(named("Csv"));
