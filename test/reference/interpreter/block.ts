import type { Expr } from "../grammar.js";
import { furthest } from "./notes.js";
import { matchAt } from "./patterns.js";
import { backtracks, COMMITTED, success, type Env, type Handler, type Reader } from "./reader.js";
import { claim } from "./recovery.js";
import { emptyLoop, round } from "./repetition.js";

const past = ({ input }: Reader, pattern: RegExp, at: number) =>
  at + matchAt(pattern, input, at)[0].length;
const pastSpaces = (reader: Reader, at: number) => past(reader, /[ \t]*/, at);
const lineEnd = (reader: Reader, at: number) => past(reader, /[^\r\n]*/, at);

/** Where the line ends, if the rest of it is spaces and comments. */
function blankUntil(reader: Reader, comment: Expr | undefined, from: number, env: Env) {
  const at = pastSpaces(reader, from);
  if (at === lineEnd(reader, at)) return at;
  if (!comment) return undefined;
  const [result] = reader.apart(comment, at, env);
  if (!result.ok || result.end === at) return undefined;
  const tookBreak = /[\r\n]/.test(reader.input[result.end - 1]);
  return tookBreak ? result.end - 1 : blankUntil(reader, comment, result.end, env);
}

/** The next content: `{ at, indent }`, `{ at, last }` at the end, or `{ at }` in the middle of a line. */
function nextLine(reader: Reader, comment: Expr | undefined, from: number, env: Env) {
  const end = blankUntil(reader, comment, from, env);
  if (end === reader.input.length) return { at: end, last: true };
  if (end !== undefined) return nextLine(reader, comment, end + 1, env);
  const at = pastSpaces(reader, from);
  return { at, indent: /(?:^\ufeff?|[\r\n])([ \t]*)$/.exec(reader.input.slice(0, at))?.[1] };
}

/** What stands before an offset on its line, with a space for each character but a tab. */
function columnOf({ input }: Reader, at: number): string {
  const before = input
    .slice(0, at)
    .replace(/^\ufeff/, "")
    .split(/[\r\n]/)
    .at(-1);
  return [...before].map((char) => (char === "\t" ? char : " ")).join("");
}

function problemWith(indent: string, level: string): string {
  if (indent.startsWith(level)) return "unexpected indentation";
  if (level.startsWith(indent)) return "dedent does not match any open indentation level";
  return "indentation mixes tabs and spaces differently from the lines above";
}

/** Whether an inner block's item has failed on a line. Its error says more than the indentation. */
const isFailedLine = (reader: Reader, at: number) =>
  reader.failedLines.has(at) && furthest(reader.notes)?.rank >= at;

/** A badly indented line is a committed error, unless the item's own `recover` deals with it. */
function readMisplaced(reader: Reader, item: Expr, problem: string, at: number, env: Env) {
  // The library may try the item once more, to see whether it has a `recover`.
  reader.job.mayRepeatCalls = true;
  const note = isFailedLine(reader, at)
    ? furthest(reader.notes)
    : { ...reader.rejection(problem, at, lineEnd(reader, at)), rank: at };
  if (claim(reader, note, env) !== undefined) {
    const { job } = reader;
    const { reached } = job;
    // If the item ends the run here, it is open whether it should have been given the line at all.
    job.unspecified++;
    const [result, notes] = reader.apart(item, at, { ...env, misplaced: { at, note } });
    job.unspecified--;
    if (result.ok && result.end > at && !result.env.misplaced) {
      reader.keep(notes);
      return result;
    }
    // An item that took the line over may have gone on to an error of its own.
    if (job.reached > reached && furthest(notes)?.rank > note.rank) {
      reader.keep(notes);
      return COMMITTED;
    }
  }
  reader.keep([note]);
  return COMMITTED;
}

function readItem(reader: Reader, item: Expr, at: number, env: Env) {
  const result = round(reader, at, env, (env) => reader.run(item, at, env));
  if (result.ok && result.end === at) throw emptyLoop(reader, at);
  return result;
}

const noDeeper = (indent: string, than: string) => than.startsWith(indent);

export const block: Handler = (reader, { of: [item, comment], inline }, at, env) => {
  const outer = env.indent;
  const outermost = outer === undefined;
  let line = nextLine(reader, comment, at, env);
  if (line.last) {
    const result = outermost && reader.run(item, line.at, env);
    return result && !result.ok ? result : reader.fail(line.at, "indented block");
  }
  if (inline) line.indent ??= columnOf(reader, line.at);
  if (line.indent === undefined) return reader.fail(line.at, "end of line");
  if (!outermost && noDeeper(line.indent, outer)) return reader.fail(line.at, "indented block");

  const items = [];
  /** Set by the first line that is indented well. */
  let indent: string | undefined;
  for (;;) {
    if (line.indent.startsWith(outer ?? "")) indent ??= line.indent;
    env = { ...env, indent: indent ?? outer };
    const result =
      line.indent === indent
        ? readItem(reader, item, line.at, env)
        : readMisplaced(reader, item, problemWith(line.indent, env.indent), line.at, env);
    if (backtracks(result)) reader.failedLines.add(line.at);
    if (backtracks(result) && items.length) break;
    if (!result.ok) return result;
    items.push(result.value);
    at = result.end;
    env = { ...result.env, recoveredFrom: undefined };

    // A recovered item takes with it the lines that are deeper, or misplaced as it was.
    const recovered = result.env.recoveredFrom === reader.stretch(line.at);
    const levels = recovered ? [line.indent, indent ?? line.indent] : [];
    line = nextLine(reader, comment, at, env);
    while (line.indent !== indent && levels.some((level) => line.indent?.startsWith(level))) {
      if (isFailedLine(reader, line.at)) break;
      at = lineEnd(reader, line.at);
      line = nextLine(reader, comment, at, env);
    }

    if (line.last) {
      if (outermost) at = line.at;
      break;
    }
    if (line.indent === undefined) {
      reader.fail(line.at, "end of line");
      break;
    }
    if (outermost && line.indent !== indent && noDeeper(line.indent, indent)) {
      reader.fail(line.at, "indented line");
      break;
    }
    if (!outermost && noDeeper(line.indent, outer)) break;
  }
  if (!outermost) reader.job.events.add("blocks were nested");
  return success(items, at, { ...env, indent: outer });
};

export const aligned: Handler = (reader, { of: [item, comment] }, at, env) => {
  const line = nextLine(reader, comment, at, env);
  return line.indent === (env.indent ?? "") ? reader.run(item, line.at, env) : reader.fail(at);
};
