/*
 * JavaScript does not say whether a match touched the end of its input. The partial form of a
 * pattern does. It runs on the input plus one more character, the sentinel, and does just what the
 * pattern does until something looks at the sentinel. That consumes it, and from there everything
 * succeeds. So the pattern touched the end exactly when this match ends past the input.
 */
import { isHuge, runOf, stringRun } from "./bounds.js";
import { ANY, changesFlags, flatten, isCapture, type Piece } from "./pieces.js";

type Branches = Piece["branches"];

// These are spelt out, because a bundler keeps a template that has substitutions.
/** The sentinel has been consumed. */
const PAST = "(?![\\s\\S])";
/** Consumes the sentinel if it is next. Fails before that. */
const TOUCH = "[\\s\\S]?(?![\\s\\S])";

/** A repeated character stays a plain loop, which uses no stack however long its match is. */
function characterLoop({ source, quantifier, min, max }: Piece): string {
  if (!max) return "";
  const whole = source + quantifier;
  const cutShort = (most: number): string =>
    (most ? `${source}{0,${most < Infinity ? most : ""}}` : "") + TOUCH;
  if (min === max || /.\?$/.test(quantifier)) return `(?:${whole}|${cutShort(max - 1)})`;
  if (max < Infinity) return `(?:${cutShort(max - 1)}|${whole})`;
  return `(?:${whole}(?:${TOUCH}|)${min ? "|" + cutShort(min - 1) : ""})`;
}

function nameOf(source: string): string {
  return source
    .slice(3, -1)
    .replace(/\\u\{?((?<=\{)\w+|\w{4})\}?/g, (_, hex) => String.fromCodePoint(parseInt(hex, 16)));
}

/**
 * The source of a pattern's partial form. If it is `loops[i]` that touches the end, the group
 * `touched{i}` is set, and the group `loop{i}` holds what that consumed.
 */
export function partialSource(pattern: Branches, loops: readonly Piece[] = []): string {
  const pieces = flatten(pattern);
  const captures = pieces.filter(isCapture);
  const flagsChange = pieces.some(changesFlags);
  const targetsOf = ({ source }: Piece): Piece[] =>
    captures.filter((group, index) =>
      source[1] === "k" ? nameOf(group.source) === nameOf(source) : index + 1 === +source.slice(1),
    );

  // Groups are added and copied, so those that are referred to go by new names, and no others capture.
  let count = 0;
  const newName = (): string => `<g${count++}>`;
  const referred = pieces.filter(({ kind }) => kind === "reference").flatMap(targetsOf);
  const names = new Map(referred.map((group) => [group, newName()]));
  const opener = (group: Piece): string =>
    names.has(group) ? "(?" + names.get(group) : isCapture(group) ? "(?:" : group.source;
  const reference = (piece: Piece): string =>
    `(?:${targetsOf(piece)
      .map((group) => "\\k" + names.get(group))
      .join("")})`;

  const unchanged = (piece: Piece): string => {
    if (piece.kind === "reference") return reference(piece);
    if (!piece.branches.length) return piece.source;
    return `${opener(piece)}${allUnchanged(piece.branches)})`;
  };
  const allUnchanged = (branches: Branches): string =>
    branches.map((row) => row.map((it) => unchanged(it) + it.quantifier).join("")).join("|");

  const lookahead = (piece: Piece): string => {
    // The backreference replays the lookahead's one match, with no backtracking into it.
    const name = newName();
    const look = `(?=(?${name}${alternatives(piece.branches)}))`;
    if (piece.source === "(?=") return `${look}(?:\\k${name}${PAST}|)`;
    for (const inner of flatten(piece.branches)) if (names.has(inner)) names.set(inner, newName());
    return `${look}\\k${name}${PAST}|${unchanged(piece)}`;
  };

  const lookbehind = (piece: Piece): string => {
    const inner = flatten(piece.branches);
    let doubt = PAST;
    if (inner.some(({ kind }) => kind === "ahead")) doubt = runOf(piece.branches) + TOUCH;
    else if (inner.some(({ kind, source }) => kind === "anchor" && source !== "^")) doubt = TOUCH;
    return `${doubt}|${unchanged(piece)}`;
  };

  /** A backreference is cut short if all the rest of the input begins the captured text. */
  const backreference = (piece: Piece): string => {
    const rest = newName();
    const run = flagsChange ? ANY + "*" : runOf([targetsOf(piece)]);
    const begins = `(?<=(?=${reference(piece)})(?=\\k${rest})${ANY}*?)`;
    return `${reference(piece)}|${TOUCH}|(?=(?${rest}${run})${ANY}${PAST})${begins}${ANY}*`;
  };

  const once = (piece: Piece): string => {
    const { kind, source } = piece;
    if (kind === "ahead") return lookahead(piece);
    if (kind === "behind") return lookbehind(piece);
    if (kind === "reference") return backreference(piece);
    if (kind === "anchor") return `${source === "^" ? PAST : TOUCH}|${source}`;
    return `${stringRun(source)}${TOUCH}|${source}`;
  };

  const group = (piece: Piece): string => {
    const { branches, quantifier, min, max } = piece;
    const greedyLoop = min < 2 && max === Infinity && !quantifier.endsWith("?");
    const whole = `${opener(piece)}${alternatives(branches, greedyLoop)})${quantifier}`;
    return greedyLoop ? `(?:${whole}(?:${TOUCH}|)|${TOUCH})` : whole;
  };

  /**
   * Where the end is looked for after the group anyway, a first character needs no check of its own.
   * That keeps the stack of `(?:[^"\\]|\\.)*` as small as the pattern's.
   */
  const alternatives = (branches: Branches, checkedAfter = false): string => {
    if (isHuge(branches)) return `${runOf(branches)}${TOUCH}|${allUnchanged(branches)}`;
    const write = (piece: Piece, index: number): string => {
      const loop = loops.indexOf(piece);
      if (loop >= 0) {
        const body = piece.kind === "group" ? group(piece) : characterLoop(piece);
        return `(?:${PAST}|(?<loop${loop}>${body})(?:${PAST}(?<touched${loop}>)|))`;
      }
      if (piece.kind === "group") return group(piece);
      if (piece.kind !== "character") return `(?:${once(piece)})${piece.quantifier}`;
      return checkedAfter && !index && !piece.quantifier ? piece.source : characterLoop(piece);
    };
    return branches.map((row) => row.map(write).join("")).join("|");
  };

  return alternatives(pattern);
}
