import { inspect, isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { alt, anyChar, regexp } from "pipeparse";
import { many, mark, must } from "pipeparse/combinators";
import { expr, rewrite } from "../../reference/grammar.js";
import { cases } from "../../reference/generator/index.js";
import { build, emptyLog, interpret } from "../../reference/index.js";
import { patterns, patternTexts, settingsFor } from "../../support/random-patterns.js";
import { chunksOf, cutsOf, drain, stream } from "./support.js";

/** Longer than what a stream keeps before an item, so that the buffer has moved when it ends. */
const PREAMBLE = "§\r\n".repeat(100) + "§";

const failure = (error) => error.errors ?? `${error.name}: ${error.message}`;

function wholeOutcome(item, input) {
  try {
    return { values: item.pipe(many()).parseOrThrow(input) };
  } catch (error) {
    return { error: failure(error) };
  }
}

/** Gives whether the input was accepted. The values before an error must not depend on the cut. */
async function assertExact(item, input, cuts) {
  const expected = wholeOutcome(item, input);
  for (const chunks of cuts) {
    const { values, error } = await drain(stream(item, chunks));
    const actual = error ? { values, error: failure(error) } : { values };
    expected.values ??= values;
    if (!isDeepStrictEqual(actual, expected)) {
      throw new Error(inspect({ chunks, expected, actual }, { depth: 9 }));
    }
  }
  return !expected.error;
}

const joined = (first, second) =>
  typeof first === "string" ? first + second : Uint8Array.of(...first, ...second);

test.each([
  ["text", 250],
  ["bytes", 100],
  ["lexed", 30],
])("random grammars of %s give the whole parse, for every cut", async (reads, count) => {
  const verdicts = new Set();
  const property = fc.asyncProperty(
    cases(reads, { omit: ["custom", "recover", "atOffset"] }),
    async ({ grammar: drawn, runs }) => {
      // The `input` of a match array is the buffer, not the stream.
      const grammar = rewrite(drawn, (part) =>
        part.group === true ? { ...part, group: 0 } : part,
      );
      const repeated = { ...grammar, start: expr("many", [grammar.start], { id: -1 }) };
      const { parser, book } = build(grammar);
      const inputs = runs.slice(0, 3).map(({ input }) => input);
      for (const input of [inputs[0], inputs.reduce(joined)].filter((it) => it !== undefined)) {
        if (!interpret(repeated, input, {})) continue;
        book.log = emptyLog();
        verdicts.add(await assertExact(parser, input, cutsOf(input)));
        if (reads === "bytes" || !interpret(repeated, PREAMBLE.slice(-1) + input, {})) continue;
        const cuts = [1, 4].map((size) => [PREAMBLE, ...chunksOf(input, size)]);
        await assertExact(alt(PREAMBLE, parser), PREAMBLE + input, cuts);
      }
    },
  );
  await fc.assert(property, settingsFor(count));
  expect(verdicts).toEqual(new Set([true, false]));
});

test("random patterns give the whole parse, for every cut", async () => {
  const texts = fc.array(patternTexts, { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(patterns, texts, async (pattern, parts) => {
    const item = alt(regexp(pattern).pipe(must(Boolean, "empty"), mark()), anyChar());
    expect(await assertExact(item, parts.join(""), cutsOf(parts.join("")))).toBe(true);
  });
  await fc.assert(property, settingsFor(300));
});
