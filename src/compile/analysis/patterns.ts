import { readRegExp, type Term } from "../../core/analysis/regexp.js";
import { charactersOf, type Characters } from "./characters.js";
import { ALL } from "./ranges.js";
import { branchesAreFinal, startOfBranches, type Branches, type Scan, type Start } from "./scan.js";

export interface Pattern extends Start {
  /** Its alternatives, if it can run as loops over characters. */
  readonly branches: Branches | undefined;
  /** Whether those loops may meet a character that they cannot judge. */
  readonly unsure: boolean;
}

/** Longer patterns stay with the regexp engine, to keep functions small. */
const MAX_TERMS = 32;

const UNKNOWN: Pattern = { first: ALL, empty: true, branches: undefined, unsure: true };

function leastRounds(quantifier: string): number {
  if (quantifier[0] === "{") return parseInt(quantifier.slice(1));
  return !quantifier || quantifier[0] === "+" ? 1 : 0;
}

function mostRounds(quantifier: string): number {
  if (quantifier[0] !== "{") return !quantifier || quantifier[0] === "?" ? 1 : Infinity;
  const most = parseInt(quantifier.slice(quantifier.indexOf(",") + 1 || 1));
  return most >= 0 ? most : Infinity;
}

/** Reads the patterns of one grammar, each of them once. */
export class Patterns {
  private readonly patterns = new Map<RegExp, Pattern>();
  private readonly characters = new Map<string, Characters | undefined>();
  // Of the pattern that is being read:
  private flags = "";
  private terms = 0;
  private needsEngine = false;
  private unsure = false;

  of(regexp: RegExp): Pattern {
    let pattern = this.patterns.get(regexp);
    if (!pattern) this.patterns.set(regexp, (pattern = this.read(regexp)));
    return pattern;
  }

  private read(regexp: RegExp): Pattern {
    this.flags = regexp.flags;
    // With this flag classes nest, and may hold strings.
    if (this.flags.includes("v")) return UNKNOWN;
    this.terms = 0;
    this.needsEngine = this.unsure = false;
    const branches = this.readBranches(readRegExp(regexp));
    const { first, empty } = startOfBranches(branches);
    const loops = !this.needsEngine && this.terms <= MAX_TERMS && branchesAreFinal(branches);
    return { first, empty, branches: loops ? branches : undefined, unsure: this.unsure };
  }

  private readBranches(branches: Term[][]): Branches {
    return branches.map((terms) => terms.map(this.readTerm, this));
  }

  private readTerm(term: Term): Scan {
    const { source, quantifier } = term;
    const plainGroup =
      term.branches && (source === "(" || source === "(?:" || source.endsWith(">"));
    const branches = plainGroup ? this.readBranches(term.branches) : undefined;
    const characters = term.branches ? undefined : this.readCharacters(term);
    const lazy = quantifier.length > 1 && quantifier.endsWith("?");
    this.terms++;
    if (lazy || !(branches || characters)) this.needsEngine = true;
    if (characters?.unsure) this.unsure = true;
    const start = branches ? startOfBranches(branches) : UNKNOWN;
    return {
      first: characters ? characters.first : start.first,
      empty: !characters && start.empty,
      min: leastRounds(quantifier),
      max: mostRounds(quantifier),
      characters,
      branches,
    };
  }

  private readCharacters(term: Term): Characters | undefined {
    const key = this.flags + "/" + term.source;
    let characters = this.characters.get(key);
    if (!characters) this.characters.set(key, (characters = charactersOf(term, this.flags)));
    return characters;
  }
}
