// The classified tree of a pattern, from which facts, loops, partial forms and samples derive.
import { remembered } from "./cache.js";
import { changesFlags, readTokens, type Element, type PlainKind, type Token } from "./syntax.js";

/** An element whose meaning is settled. `strings` is a class that may match several characters. */
export interface Term extends Element<PlainKind | "strings" | "reference"> {
  /** Those of `i`, `m`, `s`, `u` and `v` that hold here, after any inline modifiers. */
  readonly flags: string;
}

/** The alternatives of a pattern, a group or a lookaround. */
export type Branches = Term["branches"];

/** Every element, nested ones too, in the order of the source. */
export function flatten<T extends Element<string>>(branches: readonly (readonly T[])[]): T[] {
  const all: T[] = [];
  const add = (element: T): void => {
    all.push(element);
    for (const row of element.branches) row.forEach(add);
  };
  for (const row of branches) row.forEach(add);
  return all;
}

/** An anchor, a word boundary or a lookaround: it consumes nothing. */
export function isAssertion({ kind }: Term): boolean {
  return kind === "anchor" || kind === "ahead" || kind === "behind";
}

export function isLazy({ quantifier }: Term): boolean {
  return quantifier.length > 1 && quantifier.endsWith("?");
}

export function isCapture({ kind, source }: Element<string>): boolean {
  return kind === "group" && (source === "(" || source.endsWith(">"));
}

/** The name in `(?<name>` or `\k<name>`, with its escapes read. */
function nameOf({ source }: Term): string {
  return source
    .slice(3, -1)
    .replace(/\\u\{(\w+)\}|\\u(\w{4})/g, (_, braced?: string, plain?: string) =>
      String.fromCodePoint(parseInt(braced ?? plain!, 16)),
    );
}

/** Which of a pattern's capturing groups a backreference means. Several may share a name. */
export function targetsOf(reference: Term, captures: readonly Term[]): Term[] {
  return reference.source[1] === "k"
    ? captures.filter((group) => nameOf(group) === nameOf(reference))
    : [captures[Number(reference.source.slice(1)) - 1]!];
}

/** The flags inside a group such as `(?i-s:`. */
function modified(flags: string, opener: string): string {
  const [added, removed = ""] = opener.slice(2, -1).split("-");
  return [...new Set(flags + added)].filter((flag) => !removed.includes(flag)).join("");
}

function holdsStrings(source: string): boolean {
  try {
    // Only a class that may hold strings cannot be negated.
    new RegExp(`[^${source}]`, "v");
    return false;
  } catch {
    return true;
  }
}

/** The plain characters that `\c`, `\k<x>` or `\12` stands for, where it has no other meaning. */
function spellOut(escape: string): string {
  if (escape === "\\c") return "\\\\c";
  if (escape[1] === "k") return escape.slice(1);
  const [, octal, digits] = /^\\([0-3][0-7]{0,2}|[4-7][0-7]?|)(.*)/.exec(escape)!;
  const first = octal ? "\\x" + parseInt(octal, 8).toString(16).padStart(2, "0") : "";
  // In hexadecimal, a digit cannot become part of a count or an escape that it is written after.
  return first + digits!.replace(/./g, "\\x3$&");
}

/**
 * Legacy escapes are spelt out, so that a term's source keeps
 * its meaning in a derived pattern, which has other groups.
 */
function read(regexp: RegExp): Branches {
  const tokens = readTokens(regexp.source, regexp.flags);
  const captures = flatten(tokens).filter(isCapture);
  const hasNames = captures.some(({ source }) => source !== "(");

  const isReference = (source: string): boolean =>
    source[1] === "k" ? hasNames : /^\\[1-9]/.test(source) && +source.slice(1) <= captures.length;

  const settle = (token: Token, flags: string): Term | Term[] => {
    const { kind, source, quantifier, min, max } = token;
    const inside = kind === "group" && changesFlags(token) ? modified(flags, source) : flags;
    const branches = token.branches.map((row) => row.flatMap((it) => settle(it, inside)));
    const term = (kind: Term["kind"], text = source): Term => {
      return { kind, source: text, quantifier, min, max, branches, flags };
    };
    if (kind === "character" && source.includes("\\k")) {
      const plain = source.replace(/\\./g, (escape) => (escape === "\\k" ? "k" : escape));
      return term(kind, plain);
    }
    if (kind !== "unsettled") return term(kind);
    if (isReference(source)) return term("reference");
    if (/^(?:\[|\\p)/.test(source)) return term(holdsStrings(source) ? "strings" : "character");
    return readTokens(spellOut(source) + quantifier, flags)[0]!.flatMap((it) => settle(it, flags));
  };

  const flags = regexp.flags.replace(/[dgy]/g, "");
  return tokens.map((row) => row.flatMap((token) => settle(token, flags)));
}

/** Reads a pattern into its alternatives. */
export const readPattern = /* @__PURE__ */ remembered(read);
