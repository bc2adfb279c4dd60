import { integer, keyword, search, seq } from "pipeparse";
import { bytes, uint } from "pipeparse/binary";
import { readName } from "../harness/names.js";
import { timePerCall } from "../harness/timing.js";

const LINE = "the report was exported on port 8080 after two retries\n";

/** Each has a parser, the input for a number of lines, and how many matches a line holds. */
const CASES = {
  text: [seq(keyword("port"), " ", integer()), (text) => text, 1],
  bytes: [seq(bytes("port "), uint(32)), (text) => new TextEncoder().encode(text), 2],
  "no start": [seq("@", integer()), (text) => text, 0],
};

/** Milliseconds to find every match in some lines, and in ten times as many. */
export async function run({ contender, shape, lines, time }) {
  const [grammar, encode, perLine] = CASES[shape];
  const { compiled } = readName(contender);
  const parser = compiled ? grammar.pipe((await import("pipeparse/compile")).compile()) : grammar;
  function prepare(count) {
    const input = encode(Buffer.from(LINE.repeat(count)).toString());
    return () => {
      let found = 0;
      for (const matches = search(parser, input); !matches.next().done;) found++;
      if (found !== count * perLine) throw new Error(`${found} matches in ${count} lines`);
    };
  }
  const [small, large] = [prepare(lines), prepare(10 * lines)];
  // A cold engine would slow the small input most, and so hide growth.
  large();
  return { small: timePerCall(small, time, { minCalls: 10 }), large: timePerCall(large, time) };
}
