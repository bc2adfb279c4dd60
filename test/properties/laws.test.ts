// Each side of a law is run on the same input, and whole results are compared, errors included.
import fc from "fast-check";
import { alt, seq, succeed } from "pipeparse";
import { chain, combine, map } from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { build } from "../reference/build.js";
import { weigh } from "../reference/callbacks.js";
import { randomGrammar } from "../reference/generator/grammars.js";
import { casesOf } from "../reference/generator/index.js";
import { randomRun } from "../reference/generator/inputs.js";
import { expr } from "../reference/grammar.js";
import { interpret } from "../reference/index.js";
import { assertSame, observe } from "./agreement.js";
import { check } from "./settings.js";

const f = (value) => ["f", value];
const g = (value) => ["g", value];
const ap = (functions, values) => seq(functions, values).pipe(combine((fn, value) => fn(value)));
/** A parser of functions, and a function to parsers, that depend on what was read. */
const functionsOf = (parser) => parser.pipe(map((first) => (second) => [first, second]));
const after = (parser) => (value) =>
  weigh(value) % 4 ? parser.pipe(map((next) => [value, next])) : succeed(value);

/** Both sides of each law, for three parsers and a value. */
const LAWS = {
  "functor identity": (p) => [p.pipe(map((value) => value)), p],
  "functor composition": (p) => [p.pipe(map(f), map(g)), p.pipe(map((value) => g(f(value))))],

  "applicative identity": (p) => [
    ap(
      succeed((value) => value),
      p,
    ),
    p,
  ],
  "applicative homomorphism": (_p, _q, _r, x) => [ap(succeed(f), succeed(x)), succeed(f(x))],
  "applicative interchange": (p, _q, _r, x) => [
    ap(functionsOf(p), succeed(x)),
    ap(
      succeed((fn) => fn(x)),
      functionsOf(p),
    ),
  ],
  "applicative composition"(p, q, r) {
    const compose = succeed((outer) => (inner) => (value) => outer(inner(value)));
    const [u, v] = [p, q].map(functionsOf);
    return [ap(ap(ap(compose, u), v), r), ap(u, ap(v, r))];
  },

  "monad left identity": (p, _q, _r, x) => [succeed(x).pipe(chain(after(p))), after(p)(x)],
  "monad right identity": (p) => [p.pipe(chain(succeed)), p],
  "monad associativity": (p, q, r) => [
    p.pipe(chain(after(q)), chain(after(r))),
    p.pipe(chain((value) => after(q)(value).pipe(chain(after(r))))),
  ],
  "map is chain and succeed": (p) => [p.pipe(map(f)), p.pipe(chain((value) => succeed(f(value))))],
  "seq is chain and map": (p, q) => [
    seq(p, q),
    p.pipe(chain((first) => q.pipe(map((second) => [first, second])))),
  ],

  "alt is associative": (p, q, r) => [alt(alt(p, q), r), alt(p, alt(q, r))],
  "alt is flat": (p, q, r) => [alt(p, alt(q, r)), alt(p, q, r)],
  "alt() is a left identity": (p) => [alt(alt(), p), p],
  "alt() is a right identity": (p) => [alt(p, alt()), p],
  "map distributes over alt": (p, q) => [
    alt(p, q).pipe(map(f)),
    alt(p.pipe(map(f)), q.pipe(map(f))),
  ],
};

/** A grammar that starts with a sequence of three parsers, and input for one, two or all of them. */
const triples = casesOf((dice) => {
  const grammar = randomGrammar(dice, dice.pick(["text", "text", "bytes", "tokens"]), 3);
  const parts = grammar.start.of;
  const starts = [...parts, expr("seq", parts.slice(0, 2)), grammar.start];
  return { grammar, runs: starts.map((start) => randomRun(dice, { ...grammar, start })) };
});

/** Whether the parts come to a verdict in a row, as options, and each on its own. */
function isTame(grammar, { input, options }): boolean {
  const starts = [grammar.start, expr("alt", grammar.start.of), ...grammar.start.of];
  return starts.every((start) => interpret({ ...grammar, start }, input, options));
}

test.each(Object.entries(LAWS))("%s, on both engines", (_, law) => {
  let successes = 0;
  check(fc.tuple(triples, fc.nat(9)), 20, ([{ grammar, runs }, value]) => {
    fc.pre(grammar.start.op === "seq" && grammar.start.of.length === 3);
    const { make, book } = build(grammar);
    const sides = law(...grammar.start.of.map(make), value);
    const compiled = sides.map((side) => side.pipe(compile()));
    for (const { input, options } of runs.filter((run) => isTame(grammar, run))) {
      for (const [index, pair] of [sides, sides, compiled].entries()) {
        // Most inputs suit only some of the parts, so `prefix` makes for more successes.
        const given = index ? { ...options, prefix: true } : options;
        const [left, right] = pair.map((parser) => observe({ parser, book }, input, given));
        assertSame(left, right, "the two sides differ");
        if (left.outcome.result?.ok) successes++;
      }
    }
  });
  expect(successes).toBeGreaterThan(0);
});
