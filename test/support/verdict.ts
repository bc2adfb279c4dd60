import { expect } from "@jest/globals";

/** Parses three times, as a choice dispatches only once it is warm, and demands equal results. */
export function settled(parser, input, options?) {
  const [cold, ...warm] = [0, 1, 2].map(() => parser.parse(input, options));
  for (const result of warm) expect(result).toEqual(cold);
  return cold;
}

/** The value of a run that must succeed. */
export function value(parser, input, options?) {
  const result = settled(parser, input, options);
  expect(result.error).toBeUndefined();
  return result.value;
}

/** The value of a run on a prefix, and the input that it left. */
export function split(parser, input) {
  const result = settled(parser, input, { prefix: true });
  expect(result.error).toBeUndefined();
  return [result.value, input.slice(result.end)];
}

/** The error of a run that must fail, as "start-end message". */
export function error(parser, input, options?) {
  const result = settled(parser, input, options);
  expect(result.ok).toBe(false);
  const { span, message } = result.error;
  return `${span.start.offset}-${span.end.offset} ${message}`;
}

/** Demands a `GrammarError` whose message has these words. */
export function refuses(action, words) {
  const message = expect[typeof words === "string" ? "stringContaining" : "stringMatching"](words);
  expect(action).toThrow(expect.objectContaining({ name: "GrammarError", message }));
}
