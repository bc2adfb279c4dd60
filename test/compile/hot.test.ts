import { digit, generate, seq } from "pipeparse";
import { chain, many, map } from "pipeparse/combinators";
import { compile } from "pipeparse/compile";

/** A parser that notes, at every thousandth call, whether generated code made the call. */
function watched(callers) {
  let calls = 0;
  const note = ([value]) => {
    if (calls++ % 1000 === 0)
      callers.push(new Error().stack.split("\n")[2].includes("pipeparse-compiled"));
    return value;
  };
  return () => seq(digit()).pipe(map(note));
}

test.each([
  ["chain", (next) => digit().pipe(chain(next))],
  [
    "generate",
    (next) =>
      generate(function* () {
        yield* digit();
        return yield* next();
      }),
  ],
])("a parser that %s gives again and again is compiled, and a new one is not", (_, around) => {
  const [reused, fresh] = [[], []];
  const same = watched(reused)();
  for (const next of [() => same, watched(fresh)])
    expect(around(next).pipe(many(), compile()).parseOrThrow("12".repeat(3001))).toEqual(
      Array(3001).fill("2"),
    );
  expect(reused).toMatchObject({ 0: false, 3: true });
  expect(fresh).not.toContain(true);
});
