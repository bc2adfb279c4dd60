import type { Expr } from "../grammar.js";
import { furthest } from "./notes.js";
import { matchAt } from "./patterns.js";
import { backtracks, COMMITTED, success, type Env, type Handler, type Reader } from "./reader.js";
import { isKnown } from "./recovery.js";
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

/** A badly indented line is a committed error, unless the item's own `recover` deals with it. */
function misplaced(reader: Reader, item: Expr, message: string, at: number, env: Env) {
  reader.job.mayRepeatCalls = true;
  const note = { ...reader.rejection(message, at, lineEnd(reader, at)), rank: at };
  if (isKnown(reader, note)) {
    const [result, notes] = reader.apart(item, at, { ...env, misplaced: note });
    if (result.ok && result.end > at && recoveredAt(at, env, result.env)) {
      reader.keep(notes);
      return { ...result, env: { ...result.env, misplaced: undefined } };
    }
  }
  reader.keep([note]);
  return COMMITTED;
}

const recoveredAt = (at: number, before: Env, after: Env) =>
  after.recovery !== before.recovery && after.recovery.start === at;

function readLine(reader: Reader, item: Expr, line, mixed: boolean, env: Env) {
  const { at } = line;
  if (mixed) {
    const message = "indentation mixes tabs and spaces differently from the lines above";
    return misplaced(reader, item, message, at, env);
  }
  if (line.indent === env.indent) {
    const result = round(at, env, (env) => reader.run(item, at, env));
    if (result.ok && result.end === at) throw emptyLoop();
    return result;
  }
  const why = reader.leftLines.get(at);
  // An inner block's item has failed on this line, and that error says more.
  if (why === "failed" && furthest(reader.notes)?.rank >= at) return COMMITTED;
  const message =
    why === "dedent"
      ? "dedent does not match any open indentation level"
      : "unexpected indentation";
  return misplaced(reader, item, message, at, env);
}

const noDeeper = (indent: string, than: string) => than.startsWith(indent);

export const block: Handler = (reader, { of: [item, comment] }, at, env) => {
  const outer = env.indent;
  const outermost = outer === undefined;
  let line = nextLine(reader, comment, at, env);
  if (line.last) {
    const result = outermost && reader.run(item, line.at, env);
    return result && !result.ok ? result : reader.fail(line.at, "indented block");
  }
  if (line.indent === undefined) return reader.fail(line.at, "end of line");
  if (!outermost && noDeeper(line.indent, outer)) return reader.fail(line.at, "indented block");

  const { indent } = line;
  const items = [];
  env = { ...env, indent };
  for (;;) {
    const mixed = !line.indent.startsWith(items.length ? indent : (outer ?? ""));
    const result = readLine(reader, item, line, mixed, env);
    if (backtracks(result)) reader.leftLines.set(line.at, "failed");
    if (backtracks(result) && items.length) break;
    if (!result.ok) return result;
    items.push(result.value);
    const skipsDeeper = recoveredAt(line.at, env, result.env);
    ({ end: at, env } = result);
    line = nextLine(reader, comment, at, env);
    while (skipsDeeper && line.indent !== undefined && !noDeeper(line.indent, indent)) {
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
    if (line.indent !== indent && noDeeper(line.indent, indent)) {
      if (outermost) reader.fail(line.at, "indented line");
      else if (!noDeeper(line.indent, outer)) reader.leftLines.set(line.at, "dedent");
      break;
    }
  }
  if (!outermost) reader.job.events.add("blocks were nested");
  return success(items, at, { ...env, indent: outer });
};

export const aligned: Handler = (reader, { of: [item, comment] }, at, env) => {
  const line = nextLine(reader, comment, at, env);
  return line.indent === (env.indent ?? "") ? reader.run(item, line.at, env) : reader.fail(at);
};
