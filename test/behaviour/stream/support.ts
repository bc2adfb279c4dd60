import { ParseError, regexp } from "pipeparse";
import { many, skip } from "pipeparse/combinators";
import { parseStream } from "pipeparse/stream";
import { onEngine } from "../../support/engine.js";

export const line = regexp(/[^\n]*/).pipe(skip("\n"));

/** `parseStream`, on the engine that this Jest project tests. */
export const stream = (item, chunks, options?) => parseStream(onEngine(item), chunks, options);

/** The values that an iterable gives, and what it throws after them. */
export async function drain(iterable) {
  const values = [];
  try {
    for await (const value of iterable) values.push(value);
    return { values };
  } catch (error) {
    return { values, error };
  }
}

export const chunksOf = (input, size) =>
  Array.from({ length: Math.ceil(input.length / size) }, (_, index) =>
    input.slice(index * size, (index + 1) * size),
  );

/** The input whole, cut in two at every place, and in chunks of one, two and three units. */
export const cutsOf = (input) => [
  ...Array.from({ length: input.length + 1 }, (_, at) => [input.slice(0, at), input.slice(at)]),
  ...[1, 2, 3].map((size) => [input.slice(0, 0), ...chunksOf(input, size)]),
];

/** Checks every cut against the whole parse, and gives that parse's result. */
export async function expectExact(item, input, cuts = cutsOf(input)) {
  const whole = item.pipe(many()).parse(input, { source: "in" });
  for (const chunks of cuts) {
    const { values, error } = await drain(stream(item, chunks, { source: "in" }));
    if (whole.ok) {
      expect({ chunks, values, error }).toEqual({ chunks, values: whole.value });
    } else {
      expect(error).toBeInstanceOf(ParseError);
      expect({ chunks, errors: error.errors }).toEqual({ chunks, errors: whole.errors });
    }
  }
  return whole;
}

/** Gives its chunks, and then neither gives more nor ends. */
export async function* thenSilence(chunks) {
  yield* chunks;
  await new Promise(() => {});
}

/** Lets all that is ready run. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));
