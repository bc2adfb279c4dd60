import { optWhitespace, regexp } from "pipeparse";
import { lexeme, many, mark } from "pipeparse/combinators";
import { readName } from "../harness/names.js";
import { timePerCall } from "../harness/timing.js";

/** Milliseconds to parse `count` words, and ten times as many, keeping a span for each. */
export async function run({ contender, separator, count, time }) {
  const { compiled } = readName(contender);
  const grammar = regexp(/[a-z]+/).pipe(mark(), lexeme(optWhitespace()), many());
  const parser = compiled ? grammar.pipe((await import("pipeparse/compile")).compile()) : grammar;

  function prepare(items) {
    const item = `word${separator}`;
    const text = Buffer.from(item.repeat(items)).toString();
    const offset = text.length - item.length;
    const place = separator === "\n" ? [items, 1] : [1, offset + 1];
    return () => {
      const { start } = parser.parseOrThrow(text).at(-1);
      if (start.offset !== offset || start.line !== place[0] || start.column !== place[1]) {
        throw new Error(`the last item is placed at ${JSON.stringify(start)}`);
      }
    };
  }
  const [small, large] = [prepare(count), prepare(10 * count)];
  // A cold engine would slow the small input most, and so hide growth.
  large();
  return { small: timePerCall(small, time, { minCalls: 10 }), large: timePerCall(large, time) };
}
