// CSV, as in RFC 4180, with commas, semicolons or tabs. It gives rows of text, the header among them.
// Empty lines are skipped, so a row of one empty field is written `""`. A line of spaces is a row
// in a table of one column, and is skipped in a wider one.
// `csv` guesses the delimiter from the first rows. Where you know it, use `csvWith`.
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
  map,
  mark,
  must,
  named,
  next,
  optional,
  sepBy1,
  skip,
  tryMap,
} from "pipeparse/combinators";

const DELIMITERS = [",", ";", "\t"] as const;

/** One character, other than a quote or a line break. */
export type Delimiter = string;

const RULE_NAMES: Record<Delimiter, string> = { ",": "Commas", ";": "Semicolons", "\t": "Tabs" };

/** How many rows are read to find the delimiter. */
const SAMPLE_ROWS = 200;

const inQuotes = seq('"', /[^"]*(?:""[^"]*)*/, regexp(/"?/)).pipe(
  tryMap(([, body, close], reject) =>
    close ? body.replaceAll('""', '"') : reject("this quoted field is never closed"),
  ),
  named("QuotedField"),
);

function rowsWith(delimiter: Delimiter, max = Infinity) {
  const inClass = delimiter.replace(/[\\\]^]/, "\\$&");
  const bare = regexp(new RegExp(`(?!")[^${inClass}\\r\\n]*`)).pipe(
    must((field) => !field.includes('"'), 'a quote must start its field, or be doubled inside "…"'),
    must((field) => !field.includes("\0"), "a zero character: is this UTF-16 without its mark?"),
    label("field"),
  );
  const emptyLines = newline().pipe(hidden(), many());
  const spaces = regexp(new RegExp(`[${" \t".replace(delimiter, "")}]+(?![^\\r\\n])`)).pipe(
    hidden(),
    map((text) => ({ fields: [text], blank: true })),
  );
  const fields = alt(inQuotes, bare).pipe(
    sepBy1(delimiter),
    map((fields) => ({ fields, blank: false })),
  );
  const row = alt(spaces, fields).pipe(mark(), skip(endOfLine()));
  const line = not(eof()).pipe(hidden(), next(row), skip(emptyLines));
  return emptyLines.pipe(next(line.pipe(many({ max }))));
}

type Row = { value: { fields: string[]; blank: boolean } };

/** Leaves out the lines of spaces, unless the table has only one column. */
function tableRows<R extends Row>(rows: R[]): R[] {
  const wide = rows.some(({ value }) => value.fields.length > 1);
  return wide ? rows.filter(({ value }) => !value.blank) : rows;
}

// Excel reads and writes a first line such as `sep=;`.
const declared = (delimiter: Delimiter) => seq(`sep=${delimiter}`, newline()).pipe(hidden());

/** The parser of a file whose delimiter is known. */
export function csvWith(delimiter: Delimiter) {
  return declared(delimiter).pipe(
    optional(),
    next(rowsWith(delimiter)),
    map(tableRows),
    skip(eof()),
    tryMap((rows, reject) => {
      const [first] = rows;
      const width = first?.value.fields.length;
      const odd = rows.find((row) => row.value.fields.length !== width);
      if (!first || !odd) return rows.map((row) => row.value.fields);
      const { length } = odd.value.fields;
      const count = `${length} field${length === 1 ? "" : "s"}`;
      const hint = width === 1 ? "; is the first a title, or are quotes missing?" : "";
      const split = `split at ${JSON.stringify(delimiter)}`;
      return reject({
        message: `${split}, this row has ${count}, but the first has ${width}${hint}`,
        span: odd,
        related: [{ message: "the first row", span: first }],
      });
    }),
    named(RULE_NAMES[delimiter] ?? "Rows"),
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
    const rows = result.ok ? tableRows(result.value).map((row) => row.value.fields) : [];
    const width = rows[0]?.length ?? 0;
    const split = rows.filter((row) => row.length > 1).length;
    const whole = result.ok && (result.value.length === SAMPLE_ROWS || result.end === input.length);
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

const undeclared = not(/sep=[,;\t][\r\n]/).pipe(hidden());

export const csv = alt(
  ...DELIMITERS.map((delimiter) =>
    alt(lookahead(declared(delimiter)), seq(undeclared, detected(delimiter))).pipe(
      next(csvWith(delimiter)),
    ),
  ),
  seq(undeclared, detected(undefined)).pipe(
    next(abort('more than one delimiter fits; name it in a first line such as "sep=;"')),
  ),
).pipe(named("Csv"));
