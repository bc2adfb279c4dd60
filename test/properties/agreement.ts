import { inspect, isDeepStrictEqual } from "node:util";
import { compile, isCompiled } from "pipeparse/compile";
import type { Case, Input, Options } from "../reference/grammar.js";
import { build, emptyLog, interpret } from "../reference/index.js";
import { precompiledForm } from "../support/precompiled.js";

/** The ways in which the library can run a grammar. */
const ENGINES = {
  closures: (grammar) => build(grammar),
  compiled(grammar) {
    const { parser, book } = build(grammar);
    const compiled = parser.pipe(compile());
    // Asking spares a large grammar its warm-up.
    isCompiled(compiled);
    return { parser: compiled, book };
  },
  // The code is made for one copy of the grammar, and runs with another.
  precompiled(grammar) {
    const { parser, book } = build(grammar);
    return { parser: precompiledForm(parser, build(grammar).parser), book };
  },
  "partly compiled": (grammar) => build(grammar, compile()),
};

/** All that one call of `parse` does. */
export function observe({ parser, book }, input: Input, options: Options) {
  const log = (book.log = emptyLog());
  try {
    return { outcome: { result: parser.parse(input, options) }, log };
  } catch (error) {
    return { outcome: { thrown: `${error.name}: ${error.message}` }, log };
  }
}

const show = (value: unknown) => inspect(value, { depth: 12, breakLength: 160, compact: 9 });

/** Strict equality, at a small part of the cost of `expect`. */
export function assertSame(actual: unknown, expected: unknown, what: string): void {
  if (!isDeepStrictEqual(actual, expected))
    throw new Error(`${what}\nexpected: ${show(expected)}\n  actual: ${show(actual)}`);
}

/** The library finds a left recursion only once it is deep, which may be past `maxDepth`. */
function assertCycle({ thrown, result }, cycle: string[], { maxDepth }: Options): void {
  if (maxDepth !== undefined && result?.ok === false) return;
  const named =
    /^GrammarError: [^]*left recursion/.test(thrown) &&
    cycle.every((name) => thrown.includes(name));
  if (!named)
    throw new Error(`expected a left recursion of ${cycle}, got ${show(thrown ?? result)}`);
}

function assertAsInterpreted({ outcome, log }, reference, options: Options): void {
  if (reference.unspecified) return;
  if (reference.outcome.cycle) return assertCycle(outcome, reference.outcome.cycle, options);
  assertSame(outcome, reference.outcome, "the closures differ from the interpreter");
  if (reference.mayRepeatCalls) return;
  assertSame(log.calls, reference.log.calls, "the closures call back unlike the interpreter");
  // The interpreter builds no tree for an expression that fails part of the way through.
  const missing = reference.log.builds.filter(
    (call) => !log.builds.some((made) => isDeepStrictEqual(made, call)),
  );
  assertSame(missing, [], "the closures skip a builder of an operator");
}

/**
 * Checks that the interpreter and every engine agree on each run of a case, and gives what the
 * interpreter said. Each input is parsed twice, since a parser takes short cuts once it is warm.
 */
export function assertAgreement({ grammar, runs }: Case) {
  const engines = Object.entries(ENGINES)
    .filter(([name]) => name !== "partly compiled" || JSON.stringify(grammar).includes('"island"'))
    .map(([name, make]) => [name, make(grammar)]);
  return runs.map(({ input, options }) => {
    const reference = interpret(grammar, input, options);
    if (!reference) return undefined;
    const cold = observe(build(grammar), input, options);
    assertAsInterpreted(cold, reference, options);
    for (const [name, engine] of engines) {
      for (const time of ["first", "second"])
        assertSame(
          observe(engine, input, options),
          cold,
          `${name}, the ${time} time, differ from a new parser`,
        );
    }
    return reference;
  });
}
