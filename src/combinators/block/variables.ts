// The keys of the variables that speak of one input's lines.

/** Holds the indentation of the innermost open block. */
export const INDENT = "indent";

/** Through this, `block` hands a line to its item's `recover`, which clears it. */
export const MISPLACED = "misplaced";
