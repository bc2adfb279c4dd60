/** A number with one more digit, given by its code. A sign adds nothing. */
export function withDigit(value: number, code: number, base: number): number {
  // A sign comes before the digits in ASCII, and the letters after them.
  return code < 48 ? value : value * base + (code <= 57 ? code - 48 : (code | 32) - 87);
}
