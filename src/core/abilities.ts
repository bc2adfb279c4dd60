// What a parser may do, as bits. One that is left out is certain not to happen.

/** Succeed, having read something. */
export const CONSUME = 1;
/** Succeed without reading anything. */
export const BE_EMPTY = 2;
/** End with `FAILED`. */
export const FAIL = 4;
/** End with `COMMITTED` or `HALTED`. */
export const STOP = 8;
/** Change the trail: set a variable, or leave a note. */
export const SET_VARIABLES = 16;
/** Call a user's function, other than the test of one unit. */
export const CALL_BACK = 32;

/** Either way to succeed. */
export const MATCH = 3;
export const ANYTHING = 63;

export type Abilities = number;
