import { countsOf, readRegExp, type Term } from "../read.js";

/** A term of a pattern, sorted by how it reads the input. */
export interface Piece {
  /** `strings` is a class of the `v` flag that may match several characters. */
  readonly kind: "character" | "strings" | "anchor" | "reference" | "group" | "ahead" | "behind";
  readonly source: string;
  readonly quantifier: string;
  readonly min: number;
  readonly max: number;
  /** Empty unless it is a group or a lookaround. */
  readonly branches: readonly (readonly Piece[])[];
}

export const ANY = "[\\s\\S]";

/** Every piece, nested ones too, in the order of the source. */
export function flatten(branches: Piece["branches"]): Piece[] {
  return branches.flat().flatMap((piece) => [piece, ...flatten(piece.branches)]);
}

export function isCapture({ source }: Pick<Term, "source">): boolean {
  return /^\((\?<[^=!].*)?$/.test(source);
}

/** Whether a piece is a group such as `(?i:`, inside which the pattern's flags do not hold. */
export function changesFlags({ kind, source }: Piece): boolean {
  return kind === "group" && /^\(\?[\w-]/.test(source);
}

function kindOf(source: string, flags: string): Piece["kind"] {
  if (/^\(\?[=!]/.test(source)) return "ahead";
  if (/^\(\?<[=!]/.test(source)) return "behind";
  if (source[0] === "(") return "group";
  if (/^([$^]|\\[bB])/.test(source)) return "anchor";
  if (/^\\[1-9k]/.test(source)) return "reference";
  if (flags.includes("v") && /\\[pq]/.test(source)) {
    try {
      // Only a class that may hold strings cannot be negated.
      new RegExp(`[^${source}]`, flags);
    } catch {
      return "strings";
    }
  }
  return "character";
}

/**
 * Without the `u` flag, `\12` and `\k` are plain characters if the pattern has no such groups. They
 * are spelt out, so that they keep their meaning when groups are added.
 */
function spellOut(source: string, captures: readonly string[]): string[] {
  if (source === "\\c") return ["\\\\", "c"];
  if (/^\\(0|\d+)$/.test(source) && (source[1] === "0" || +source.slice(1) > captures.length)) {
    const [, octal, rest] = /^\\([0-3][0-7]{0,2}|[4-7][0-7]?|)(.*)/.exec(source)!;
    const code = octal ? ["\\x" + parseInt(octal, 8).toString(16).padStart(2, "0")] : [];
    return [...code, ...rest!];
  }
  if (captures.some((opener) => opener !== "(")) return [source];
  return [source.replace(/\\./g, (escape) => (escape === "\\k" ? "k" : escape))];
}

/** The syntax of a class of the `v` flag, nested as deeply as `source` can need. */
function nestedClass(source: string): string {
  let syntax = "(?!)";
  for (let depth = Math.min(source.split("[").length, 100); depth--;) {
    syntax = `\\[(?:\\\\.|[^[\\]\\\\]|${syntax})*\\]`;
  }
  return syntax;
}

/** Reads a pattern into its alternatives. */
export function readPieces(regexp: RegExp): Piece[][] {
  const { flags } = regexp;
  const terms = readRegExp(regexp, flags.includes("v") ? nestedClass(regexp.source) : undefined);
  const openers = (branches: Term[][] = []): string[] =>
    branches
      .flat()
      .flatMap((term) => [...(isCapture(term) ? [term.source] : []), ...openers(term.branches)]);
  const captures = openers(terms);

  const read = (branches: Term[][] = []): Piece[][] => branches.map((row) => row.flatMap(readTerm));
  const readTerm = (term: Term): Piece[] => {
    if (term.source.startsWith("\\k<") && captures.every((opener) => opener === "(")) {
      return read(readRegExp(new RegExp(term.source.slice(1) + term.quantifier)))[0]!;
    }
    return spellOut(term.source, captures).map((source, index, all) => {
      const quantifier = index === all.length - 1 ? term.quantifier : "";
      const kind = kindOf(source, flags);
      return { kind, source, quantifier, ...countsOf(quantifier), branches: read(term.branches) };
    });
  };
  return read(terms);
}
