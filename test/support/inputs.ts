/** Bytes from hex, as a view into the middle of a larger buffer. */
export function hex(digits) {
  const values = (digits.match(/\w\w/g) ?? []).map((pair) => parseInt(pair, 16));
  return Uint8Array.from([0xee, 0xee, 0xee, ...values, 0x00, 0xee]).subarray(3, -2);
}

/** The error of a run, as "start-end message". */
export function errorOf(parser, input, options?) {
  const { span, message } = parser.parse(input, options).error;
  return `${span.start.offset}-${span.end.offset} ${message}`;
}

export const mistake = (message) => expect.objectContaining({ name: "GrammarError", message });
