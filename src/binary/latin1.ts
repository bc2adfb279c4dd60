// Bytes as the characters of those codes. `TextDecoder`'s "latin1" is another encoding.

/** Up to this length, a loop over ASCII is faster than a call into `TextDecoder`. */
const MAX_SHORT = 32;

/** The text of a few bytes of ASCII; nothing if they are many, or something else. */
export function shortAscii(input: Uint8Array, start: number, end: number): string | undefined {
  if (end - start > MAX_SHORT) return undefined;
  const codes = new Array<number>(end - start);
  for (let at = start; at < end; at++)
    if ((codes[at - start] = input[at]!) > 0x7f) return undefined;
  return String.fromCharCode(...codes);
}

/** Arguments go on the stack, so a call takes only so many. */
const MAX_ARGUMENTS = 2048;

let utf8: { decode(bytes: Uint8Array): string } | undefined;

export function latin1(input: Uint8Array, start: number, end: number): string {
  const short = shortAscii(input, start, end);
  if (short !== undefined) return short;
  const bytes = input.subarray(start, end);
  const guess = (utf8 ??= new TextDecoder()).decode(bytes);
  // Past ASCII, bytes either join into fewer characters or are replaced.
  if (guess.length === bytes.length && !guess.includes("\ufffd")) return guess;
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += MAX_ARGUMENTS)
    parts.push(
      Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + MAX_ARGUMENTS)),
    );
  return parts.join("");
}
