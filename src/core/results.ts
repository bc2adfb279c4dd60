/** A place in the input. */
export interface Position {
  /** Counts from 0, in the input's own units: UTF-16 code units, bytes or items. */
  offset: number;
  /** Counts from 1. LF, CRLF and CR each end a line; bytes and arrays are one line. */
  line: number;
  /** Counts from 1, in the same units as `offset`. */
  column: number;
}

/** A stretch of the input, from `start` up to but not including `end`. */
export interface Span {
  start: Position;
  end: Position;
  source?: string;
}

/** Another place that helps to explain an error or a warning. */
export interface Related {
  message: string;
  span: Span;
}

/** A change to a text: what lies from `from` up to `to` is replaced by `insert`. */
export interface TextEdit {
  from: number;
  to: number;
  insert: string;
}

/** A name, a number or another token that is not a literal, which a text lacks. */
export interface Hole {
  offset: number;
  /** Its label, such as `expression`. */
  name: string;
}

/** Something that `warnUnless` remarked on in input that it accepted, as plain data. */
export interface Warning {
  kind: "warning";
  message: string;
  span: Span;
  code?: string;
  data?: unknown;
  related?: Related[];
}

/** One error in the input, as plain data. */
export interface Diagnostic {
  /** `"limit"` when the input was too deep or too large, rather than wrong. */
  kind: "syntax" | "limit";
  message: string;
  /** All that would have been accepted, sorted. Empty when the error has a message of its own. */
  expected: string[];
  found: string;
  span: Span;
  /** The enclosing `context` names, outermost first. */
  context: string[];
  /** Names a rejection in a way that stays when its wording changes. */
  code?: string;
  /** What the rejection gave, such as the values in its message. */
  data?: unknown;
  related?: Related[];
  /** An edit of the input that mends this error, as `repair` finds. */
  fix?: TextEdit;
  /** What is missing, if no literal can stand for it. The `fix` then deletes the unfinished item, so an editor should not offer it. */
  hole?: Hole;
}

/** What `parse` gives for input that it refuses. */
export interface ParseFailure<T> {
  ok: false;
  /** The same as `errors[0]`. */
  error: Diagnostic;
  /** In source order. There are several only with `recover` or `repair`. */
  errors: readonly Diagnostic[];
  /** The value with placeholders in it, if recovery reached the end. */
  recovered?: T;
  /** Set if there were more errors than `maxErrors`. */
  truncated?: true;
  /** Those of `recovered`, in source order; absent if there are none. */
  warnings?: readonly Warning[];
}

/** What `parse` gives. */
export type ParseResult<T> =
  { ok: true; value: T; warnings?: readonly Warning[] } | ParseFailure<T>;

/** What `parse` gives with `prefix: true`: a success also has the offset where it stopped. */
export type PrefixResult<T> =
  { ok: true; value: T; end: number; warnings?: readonly Warning[] } | ParseFailure<T>;

/** The options of `parse` and `parseOrThrow`. */
export interface ParseOptions<Prefix extends boolean = boolean> {
  /** A file name or URL, carried into spans and messages. */
  source?: string | undefined;
  /** Lets input be left over. */
  prefix?: Prefix | undefined;
  /** The offset to start at. */
  start?: number | undefined;
  /** How many `lazy` or language rules may be active at once; 2,500 by default. */
  maxDepth?: number | undefined;
  /** Reads a U+FEFF at offset 0 as text instead of skipping it. */
  keepBom?: boolean | undefined;
  /** How many errors are reported; 100 by default. */
  maxErrors?: number | undefined;
}
