// CSV, as in RFC 4180, with commas, semicolons or tabs. It gives rows of text, the header among them.
// Empty lines are skipped, so a row of one empty field is written `""`. A line of spaces is a row
// in a table of one column, and is skipped in a wider one.
// `csv` guesses the delimiter from the first rows. Where you know it, use `csvWith`.
// Many files with tabs have no quoting: for those, give it or `csvGuessing` `{ quotes: false }`.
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
  type Parser,
} from "pipeparse";
import {
  hidden,
  highlight,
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

export interface CsvOptions {
  /** With `false`, a quote is a character like any other, and no field holds a delimiter. */
  quotes?: boolean;
}

const RULE_NAMES: Record<Delimiter, string> = { ",": "Commas", ";": "Semicolons", "\t": "Tabs" };

/** How many rows are read to find the delimiter. */
const SAMPLE_ROWS = 200;

const IN_QUOTES = /[^"]*(?:""[^"]*)*/;
const HINT = "if quotes are plain text here, turn quoting off";

/** The source of a pattern for one character that does not end a field. */
const inField = (delimiter: Delimiter) => `[^${delimiter.replace(/[\\\]^]/, "\\$&")}\\r\\n]`;

function fieldWith(delimiter: Delimiter, quotes: boolean) {
  const bare = regexp(new RegExp(`${quotes ? '(?!")' : ""}${inField(delimiter)}*`)).pipe(
    must(
      (field) => !quotes || !field.includes('"'),
      `a quote must start its field, or be doubled inside "…"; ${HINT}`,
    ),
    must((field) => !field.includes("\0"), "a zero character: is this UTF-16 without its mark?"),
    label("field"),
    named("Field"),
  );
  const following = lookahead(regexp(new RegExp(`${inField(delimiter)}?`)));
  const inQuotes = seq('"', IN_QUOTES, regexp(/"?/), following).pipe(
    tryMap(([, body, close, after], reject) => {
      // A quote in the middle of a later line's field is not this one's partner.
      const closed = close && !(after && /[\r\n]/.test(body));
      return closed
        ? body.replaceAll('""', '"')
        : reject(`this quoted field is never closed; ${HINT}`);
    }),
    highlight("string"),
    named("QuotedField"),
  );
  return quotes ? alt(inQuotes, bare) : bare;
}

/** A field as it is written, wherever its quotes are. */
const looseField = (delimiter: Delimiter) =>
  regexp(new RegExp(`(?:"${IN_QUOTES.source}")?${inField(delimiter)}*`));

function rowsWith(delimiter: Delimiter, field: Parser<string>, max = Infinity) {
  const emptyLines = newline().pipe(hidden(), many());
  const spaces = regexp(new RegExp(`[${" \t".replace(delimiter, "")}]+(?![^\\r\\n])`)).pipe(
    hidden(),
    map((text) => ({ fields: [text], blank: true })),
  );
  const fields = field.pipe(
    sepBy1(delimiter),
    map((fields) => ({ fields, blank: false })),
    named("Row"),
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
export function csvWith(delimiter: Delimiter, { quotes = true }: CsvOptions = {}) {
  return declared(delimiter).pipe(
    optional(),
    next(rowsWith(delimiter, fieldWith(delimiter, quotes))),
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

const samplersOf = (field: (delimiter: Delimiter) => Parser<string>) =>
  DELIMITERS.map((delimiter) => ({
    delimiter,
    sampler: rowsWith(delimiter, field(delimiter), SAMPLE_ROWS),
  }));

const samplers = {
  quoted: samplersOf((delimiter) => fieldWith(delimiter, true)),
  unquoted: samplersOf((delimiter) => fieldWith(delimiter, false)),
  loose: samplersOf(looseField),
};

/** How well each delimiter explains the first rows. */
function tryDelimiters(reading: keyof typeof samplers, input: string, start: number) {
  return samplers[reading].map(({ delimiter, sampler }) => {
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
      rows,
      fits: whole && width > 1 && rows.every((row) => row.length === width),
      punctuation: rows.every(isPunctuation),
      // A lone column may hold a delimiter here and there, which proves nothing.
      score: width > 1 || (split > 1 && split > rows.length / 2) ? split : 0,
    };
  });
}

const WELL_QUOTED = new RegExp(`^(?:"${IN_QUOTES.source}"|[^"]*)$`);

const strayQuotes = (rows: string[][]) =>
  rows.flat().filter((field) => !WELL_QUOTED.test(field)).length;

/** The delimiter, or `undefined` where two fit equally well. */
function detect(input: string, start: number, quotes: boolean): Delimiter | undefined {
  const trials = tryDelimiters(quotes ? "quoted" : "unquoted", input, start);
  const fitting = trials.filter((trial) => trial.fits);
  if (fitting.length) {
    const [best, rival] = fitting.filter((trial) => fitting.length === 1 || !trial.punctuation);
    return rival ? undefined : best?.delimiter;
  }
  // One column, or a broken file, whose error is clearest under the likeliest delimiter.
  // A stray quote must not hide the rows that show which that is.
  const [likeliest] = (quotes ? tryDelimiters("loose", input, start) : trials)
    .filter((trial) => trial.score > 0)
    .sort(
      (a, b) =>
        b.score - a.score ||
        strayQuotes(a.rows) - strayQuotes(b.rows) ||
        Number(b.fits) - Number(a.fits) ||
        Number(a.punctuation) - Number(b.punctuation),
    );
  return likeliest?.delimiter ?? ",";
}

const detected = (delimiter: Delimiter | undefined, quotes: boolean) =>
  lookahead(
    custom((input: string, offset) =>
      detect(input, offset, quotes) === delimiter
        ? { value: 0, end: offset }
        : { expected: "delimiter" },
    ),
  ).pipe(hidden());

const undeclared = not(/sep=[,;\t][\r\n]/).pipe(hidden());

/** The parser of a file whose delimiter has to be guessed. */
export function csvGuessing({ quotes = true }: CsvOptions = {}) {
  return alt(
    ...DELIMITERS.map((delimiter) =>
      alt(lookahead(declared(delimiter)), seq(undeclared, detected(delimiter, quotes))).pipe(
        next(csvWith(delimiter, { quotes })),
      ),
    ),
    seq(undeclared, detected(undefined, quotes)).pipe(
      next(abort('more than one delimiter fits; name it in a first line such as "sep=;"')),
    ),
  ).pipe(named("Csv"));
}

export const csv = csvGuessing();
