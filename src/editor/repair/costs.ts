/**
 * What each step of a mend costs. The search takes the mend whose sum is least, and knows no other
 * preference. To supply one token that the grammar demands costs 1.
 */
export const COSTS = {
  // Supplying a token.
  token: 1,
  /**
   * In place of that, after the first at the end of a line, which may well stop short, unless the tokens
   * so far have brought the error nearer and the last edit was elsewhere. A closer is free there.
   */
  nextToken: 0.2,
  /** Added to either, if the grammar demands one of several literals. */
  fork: 1,
  /** Added instead for a token that it does not demand: a symbol, */
  optionalSymbol: 1,
  /** a word, a hole or an opener, */
  optionalStart: 2.5,
  /** or an operator, since any of them would give the text a meaning. */
  optionalOperator: 3.2,
  /** In place of those for an opener, if the next line is indented further. */
  openerOfIndented: 0.3,
  /** A closer of a bracket on its own line, if the next line is indented further. */
  closerOfHead: 0.5,
  /** Any other that indentation does not bear out. */
  misfitCloser: 9,
  /** A token that was not demanded ends its line, and so draws the next line in. */
  dangling: 0.5,

  // Taking text out.
  deletion: 4,
  nextDeletion: 5,
  /** In place of that for a symbol that follows another with no space. */
  nextSymbol: 0.2,
  /** Added for each token that a cheaper mend has shown to be sound. */
  soundToken: 1.5,
  /** Added if it ends its line, and so is likely what was typed last. */
  deletionAtLineEnd: 2.5,
  /** Added if it reaches into another line. */
  deletionPastLine: 20,
  /** In place of all those, for a closer that closes nothing, */
  surplusCloser: 2.5,
  /** a token that is refused as soon as it is typed, */
  refusedKey: 1.5,
  /** a token that stands twice, */
  doubled: 2.2,
  /** all from the error to the end of its line, */
  restOfLine: 9.4,
  /** or the same if it reads as prose. */
  prose: 6,

  // Changing a token.
  misspelling: 1.2,
  /** Added if it is a literal of the grammar as it stands, as `=` is beside `==`. */
  otherLiteral: 1,
  indentation: 1.1,
  /** Supplying or changing the mark of a string or a comment. */
  quote: 1,
  /** Added unless that closes it at the end of a line. */
  quoteInLine: 0.3,

  // The place, which is at the error if none of these is added.
  tokenBack: 0.5,
  /** For the end of a line above, in place of the tokens between. */
  lineBack: 0.3,
  /** For any other place on an earlier line. */
  earlierLine: 1.5,
  /** A token starts a line, where it could end the one before. */
  lineStart: 0.3,
  /** Indentation says that a block ends there. */
  blockEnd: -0.2,
  /** A document was last edited there, at the end of a line. */
  lastEdit: -1.5,

  /** The parse stops sooner than after another mend, so it leaves one more error. */
  error: 8,
} as const;
