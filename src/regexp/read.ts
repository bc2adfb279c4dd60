/** One element of a pattern, with its quantifier. */
export interface Term {
  /** A single-character matcher, an assertion, a backreference, or the opener of a group. */
  readonly source: string;
  /** As written: "", "*", "{2,}?" and so on. */
  readonly quantifier: string;
  /** The alternatives of a group. */
  readonly branches: Term[][] | undefined;
}

/** A character class. With the `v` flag they nest, and a reader that cares passes its own syntax. */
const CLASS = "\\[(?:\\\\.|[^\\]])*\\]";

/** Matches one token of a pattern's source in group 1, and its quantifier in group 2. */
function tokenizer({ flags }: RegExp, classSyntax: string): RegExp {
  const unicode = /[uv]/.test(flags);
  const escapes =
    (unicode ? "[pPu]\\{.*?\\}|u[dD][89abAB]..\\\\u[dD][c-fC-F]..|" : "") +
    "u[\\da-fA-F]{4}|x[\\da-fA-F]{2}|c[a-zA-Z]|k<[^>()|]+>|\\d+|.";
  return new RegExp(
    `(\\\\(?:${escapes})|${classSyntax}|\\((?:\\?(?:<?[=!]|.*?[:>]))?|.)((?:[*+?]|\\{\\d+,?\\d*\\})\\??)?`,
    unicode ? "gu" : "g",
  );
}

/** Reads a pattern into its alternatives, each a list of terms. */
export function readRegExp(regexp: RegExp, classSyntax = CLASS): Term[][] {
  const next = tokenizer(regexp, classSyntax);
  let token: RegExpExecArray | null;
  const readBranches = (): Term[][] => {
    const alternatives: Term[][] = [[]];
    while ((token = next.exec(regexp.source)) && token[1] !== ")") {
      const source = token[1]!;
      const branches = source[0] === "(" ? readBranches() : undefined;
      // After a group, `token` is its closing parenthesis, which carries the quantifier.
      if (source === "|") alternatives.push([]);
      else alternatives.at(-1)!.push({ source, quantifier: token[2] ?? "", branches });
    }
    return alternatives;
  };
  return readBranches();
}

/** The least and most rounds that a term's quantifier allows. */
export function countsOf(quantifier: string): { min: number; max: number } {
  if (!quantifier) return { min: 1, max: 1 };
  const mark = quantifier[0];
  if (mark !== "{") return { min: mark === "+" ? 1 : 0, max: mark === "?" ? 1 : Infinity };
  const min = parseInt(quantifier.slice(1));
  const comma = quantifier.indexOf(",");
  const max = comma < 0 ? min : parseInt(quantifier.slice(comma + 1));
  return { min, max: Number.isNaN(max) ? Infinity : max };
}

/** An anchor, a word boundary or a lookaround: it consumes nothing. */
export function isAssertion({ source }: Term): boolean {
  return /^([$^]|\\[bB]|\(\?<?[=!])/.test(source);
}

/** Whether a term matches exactly one character, by its source and the pattern's flags alone. */
export function isCharacter(term: Term): boolean {
  return !isAssertion(term) && !/^(\(|\\([1-9k]|0.|c$))/.test(term.source);
}
