export interface Range {
  from: number;
  to: number;
}

/** A mistake in the grammar's text, and where it is. */
export class Mistake extends Error {
  readonly from: number;
  readonly to: number;

  constructor(message: string, { from, to }: Range) {
    super(message);
    this.from = from;
    this.to = to;
  }
}

/** The word, the string or else the one character that starts at an offset. */
export function wordAt(source: string, offset: number): Range {
  const from = Math.min(offset, source.length);
  const word = /^(?:[\p{ID_Continue}$]+|"[^"\n]*"|'[^'\n]*'|.)/u.exec(source.slice(from));
  return { from, to: from + (word?.[0].length ?? 0) };
}

/** Parsers end a message with its place, which the editor shows in its own way. */
export function syntaxMistake(error: unknown, rangeAt: (offset: number) => Range): Mistake {
  const { message, pos = 0 } = error as SyntaxError & { pos?: number };
  const reason = message.replace(/^Error transforming \S+ | \(\d+:\d+\)$/g, "");
  return new Mistake(`SyntaxError: ${reason}`, rangeAt(pos));
}
