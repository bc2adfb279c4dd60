import fc from "fast-check";

const { PROPERTY_RUNS, PROPERTY_SEED } = process.env;

/** `PROPERTY_RUNS=50` makes each property try fifty times as many cases. */
const scale = Number(PROPERTY_RUNS ?? 1);

/** A longer round draws new cases each time. `PROPERTY_SEED` repeats the one that a failure names. */
const seed = Number(PROPERTY_SEED ?? (PROPERTY_RUNS ? Date.now() % 2 ** 31 : 1));

export const settings = (runs: number) => ({
  seed,
  numRuns: Math.ceil(runs * scale),
  includeErrorInReport: true,
});

export function check<T>(arbitrary: fc.Arbitrary<T>, runs: number, holds: (value: T) => void) {
  fc.assert(
    fc.property(arbitrary, (value) => void holds(value)),
    settings(runs),
  );
}
