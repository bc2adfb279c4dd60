// Usage: hostile.mjs CASE ENGINE
// One parse of a few bytes that ask for far more memory or time than there is.
import process from "node:process";
import { lazy } from "pipeparse";
import { atOffset, lengthPrefixed, takeBytes, uint } from "pipeparse/binary";
import { many, times } from "pipeparse/combinators";
import { compile } from "pipeparse/compile";

const word = uint(32);
const words = (numbers) =>
  Uint8Array.from(numbers.flatMap((n) => [n >>> 24, n >>> 16, n >>> 8, n]));

/** A count, then that many pointers to more of the same. */
const tree = lazy(() => tree.pipe(atOffset(word), times(word)));
const level = (index) => [2, 12 * (index + 1), 12 * (index + 1)];
const levels = Array.from({ length: 60 }, (_, index) => level(index)).flat();

const cases = {
  bytes: [takeBytes(word), [2 ** 32 - 1, 7]],
  items: [word.pipe(times(word)), [2 ** 32 - 1, 7]],
  field: [word.pipe(many(), lengthPrefixed(word)), [2 ** 32 - 1, 7]],
  past: [tree, [1, 2 ** 32 - 1]],
  loop: [tree, [1, 0]],
  shared: [tree, [...levels, 0]],
};

const [name, engine] = process.argv.slice(2);
const [grammar, numbers] = cases[name];
const parser = engine === "compiled" ? grammar.pipe(compile()) : grammar;
const { kind, message, span } = parser.parse(words(numbers)).error;
console.log(JSON.stringify({ kind, message, offset: span.start.offset }));
