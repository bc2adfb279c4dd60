// The syntax of a pattern. This is all of the reader that the closures carry; read.ts settles what
// it leaves open.

/** One element of a pattern, with its quantifier. */
export interface Element<Kind extends string> {
  readonly kind: Kind;
  /** As written, without the quantifier. For a group or a lookaround, its opener. */
  readonly source: string;
  /** As written: "", "*", "{2,}?" and so on. */
  readonly quantifier: string;
  readonly min: number;
  readonly max: number;
  /** The alternatives of a group or a lookaround. Anything else has none. */
  readonly branches: readonly (readonly this[])[];
}

/** The kinds that an element's own text decides. A `character` matches exactly one. */
export type PlainKind = "character" | "anchor" | "group" | "ahead" | "behind";

/** What is `unsettled` may be a backreference, a legacy escape, or a class that holds strings. */
export type Token = Element<PlainKind | "unsettled">;

/** What is one atom only under the `u` and `v` flags: a braced escape, or a surrogate pair. */
const UNICODE_ATOM =
  /\\[pPu]\{.*?\}|\\u[dD][89abAB]..\\u[dD][c-fC-F]..|[\ud800-\udbff][\udc00-\udfff]/y;
/** An escape, a group's opener, or one code unit. */
const ATOM =
  /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>()|[]+>|\d+|.)|\((?:\?(?:<?[=!]|.*?[:>]))?|./y;
const QUANTIFIER = /(?:[*+?]|\{\d+,?\d*\})\??/y;

/** Whether a pattern with these flags reads code points, and not code units. */
export function isUnicode(flags: string): boolean {
  return /[uv]/.test(flags);
}

/** Whether an element is a group such as `(?i:`, inside which the pattern's flags do not hold. */
export function changesFlags({ source }: Element<string>): boolean {
  return /^\(\?[\w-]/.test(source);
}

function kindOf(source: string, hasSets: boolean): Token["kind"] {
  if (source[0] === "(") {
    return /^\(\?[=!]/.test(source) ? "ahead" : /^\(\?<[=!]/.test(source) ? "behind" : "group";
  }
  if (/^(?:[$^]|\\[bB])/.test(source)) return "anchor";
  const unsettled = /^\\(?:[\dk]|c$)/.test(source) || (hasSets && /\\[pq]/.test(source));
  return unsettled ? "unsettled" : "character";
}

/** The least and most rounds that a quantifier allows. */
function countsOf(quantifier: string): { min: number; max: number } {
  const mark = quantifier[0];
  if (!mark) return { min: 1, max: 1 };
  if (mark !== "{") return { min: mark === "+" ? 1 : 0, max: mark === "?" ? 1 : Infinity };
  const [min, max = min] = quantifier.slice(1, quantifier.indexOf("}")).split(",");
  return { min: Number(min), max: max ? Number(max) : Infinity };
}

/** Reads the source of a valid pattern into its alternatives. */
export function readTokens(pattern: string, flags: string): Token[][] {
  const unicode = isUnicode(flags);
  const hasSets = flags.includes("v");
  let at = 0;

  const take = (syntax: RegExp): string => {
    syntax.lastIndex = at;
    return syntax.test(pattern) ? pattern.slice(at, (at = syntax.lastIndex)) : "";
  };

  const takeClass = (): string => {
    const start = at++;
    while (pattern[at] !== "]") {
      if (hasSets && pattern[at] === "[") takeClass();
      else at += pattern[at] === "\\" ? 2 : 1;
    }
    return pattern.slice(start, ++at);
  };

  const takeBranches = (): Token[][] => {
    const rows: Token[][] = [[]];
    while (at < pattern.length) {
      const source =
        pattern[at] === "[" ? takeClass() : (unicode && take(UNICODE_ATOM)) || take(ATOM);
      if (source === ")") break;
      if (source === "|") rows.push([]);
      else {
        const branches = source[0] === "(" ? takeBranches() : [];
        const quantifier = take(QUANTIFIER);
        const { min, max } = countsOf(quantifier);
        rows
          .at(-1)!
          .push({ kind: kindOf(source, hasSets), source, quantifier, min, max, branches });
      }
    }
    return rows;
  };

  return takeBranches();
}

/** The source of some alternatives. `write` gives that of an element, without its quantifier. */
export function sourceOf<T extends Element<string>>(
  branches: readonly (readonly T[])[],
  write: (element: T, index: number, row: readonly T[]) => string,
): string {
  return branches
    .map((row) => row.map((it, index) => write(it, index, row) + it.quantifier).join(""))
    .join("|");
}
