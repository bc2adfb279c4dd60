// Each row starts with what it shows, and its parser.
import { writer } from "pipeparse/write";
import { mistake } from "../../../support/inputs.js";
import { refusal, UNVERIFIED, written } from "../../../support/writing.js";

/** A row goes on with a value, and its text or its bytes in hex. */
export function testWrites(rows) {
  test.each(rows)("%s", (_, parser, value, output) => {
    expect(written(parser, value, UNVERIFIED)).toBe(output);
    expect(written(parser, value)).toBe(output);
  });
}

/** A row goes on with a value, and the message that it gets even with no reading back. */
export function testRefusals(rows) {
  test.each(rows)("refused: %s", (_, parser, value, message) => {
    expect(refusal(parser, value, UNVERIFIED).message).toBe(message);
    expect(refusal(parser, value).message).toBe(message);
  });
}

/** A row goes on with the message of its `GrammarError`. */
export function testMistakes(rows) {
  test.each(rows)("a mistake in the grammar: %s", (_, parser, message) => {
    expect(() => parser.pipe(writer())).toThrow(mistake(message));
  });
}

export const MAP = "map cannot be written: use mapBoth(forward, backward)";

export const needsValue = (name) =>
  `the value of ${name} is dropped: say what to write with writtenAs(value)`;

export function throwing(message) {
  return (): never => {
    throw new Error(message);
  };
}
