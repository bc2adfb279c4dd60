// A grammar's shape is all of it that generated code depends on. Precompiled code fits any grammar of
// the same shape, and finds each of its parsers by its place in one walk.
import { probe } from "../core/kinds/choice/probe.js";
import type { CoreParser } from "../core/node.js";
import { isRegExp } from "../core/to-parser.js";
import { emptyInput } from "./guards.js";

/**
 * The fields that code only ever reads from the live grammar, among them all that hold a user's value
 * or another parser. Only whether they are there counts. Any other field is part of the shape,
 * but for a constant's `value` and a rule's `generation`, which do not count at all.
 */
const LIVE =
  /^(example|writtenAs|tags|does|token|failure|label|children|plain|absent|setUp|rules|key)$/;

/** The parser under any `compile` or `precompiled`. */
export function sourceOf(parser: CoreParser): CoreParser {
  const { node } = parser;
  return node.kind === "wrapper" && node.transparent ? sourceOf(node.children[0]!) : parser;
}

function partsOf({ node }: CoreParser): readonly CoreParser[] {
  if (node.kind === "rule") return [node.target()];
  return node.kind === "primitive" && node.comments ? [node.comments.plain] : node.children;
}

/** Two hashes of 32 bits, in base 36. */
function hashOf(text: string): string {
  let first = 1;
  let second = 1;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    first = Math.imul(first ^ code, 0x01000193);
    second = Math.imul(second ^ (second >>> 15) ^ code, 0x2c1b3c6d);
  }
  return (first >>> 0).toString(36) + "-" + (second >>> 0).toString(36);
}

/** Lists a grammar's parsers, nearest to the top first. It does not look into a rule that is shut. */
export function readShape(
  root: CoreParser,
  isShut: (index: number, parser: CoreParser) => boolean,
): { parsers: CoreParser[]; shape: string } {
  const parsers = [root];
  const indexes = new Map([[root, 0]]);
  const indexOf = (part: CoreParser): number => {
    const { node } = part;
    // Whether two equal strings are one parser depends on a cache.
    const isText = node.kind === "literal" && !!node.text && node.text === node.value;
    if (isText || !indexes.has(part)) indexes.set(part, parsers.push(part) - 1);
    return indexes.get(part)!;
  };

  const variables: unknown[] = [];
  const describe = (key: string, value: unknown): unknown => {
    if (key === "value" || key === "generation" || value === undefined) return undefined;
    if (LIVE.test(key)) return true;
    if (key === "variable" || key === "gets")
      return variables.includes(value) ? variables.indexOf(value) : variables.push(value) - 1;
    return isRegExp(value) ? String(value) : typeof value === "function" || value;
  };

  let text = "";
  for (let index = 0; index < parsers.length; index++) {
    const parser = parsers[index]!;
    const { node, run, reads } = parser;
    const parts = isShut(index, parser) ? [] : partsOf(parser).map(indexOf);
    // What a primitive can start with is known only to its closure.
    const opening = node.kind === "primitive" && probe(run, emptyInput(reads));
    text += JSON.stringify([node, parts, opening], describe);
  }
  return { parsers, shape: hashOf(text) };
}
