import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createContext, Script } from "node:vm";
import { formatError } from "pipeparse";
import { compile } from "pipeparse/compile";
import { toJson } from "../../src/cli/to-json.js";
import { root } from "../../scripts/entry-points.js";
import { precompiledForm } from "../support/precompiled.js";
import { mutate, seeded } from "./mutate.js";
import { toolChecker } from "./tools.js";

/** A mutant is a few kilobytes, so one that takes this long has hung. */
const HANG_MS = 10_000;
const POOL_SIZE = 64;
/** The tools take far longer than a parse. */
const TOOLS_ONE_IN = 10;

/** Compares values of any depth, and from any realm. */
const show = (value) => [...toJson(value, "")].join("");

/** The spans of a result: those of its errors, and any in its tree. */
function* spansIn(result) {
  for (const stack = [result]; stack.length;) {
    const value = stack.pop();
    if (!value || typeof value !== "object" || ArrayBuffer.isView(value)) continue;
    if (value.start?.column !== undefined && value.end?.column !== undefined) yield value;
    for (const each of Object.values(value)) stack.push(each);
  }
}

function agreeWithJsonParse(input, result) {
  let expected;
  try {
    expected = show(JSON.parse(input.replace(/^\ufeff/, "")));
  } catch {
    // Left undefined, as for a failure.
  }
  assert.equal(result.ok ? show(result.value) : undefined, expected, "JSON.parse disagrees");
}

/** Throws if anything is wrong with how the engines treat one input. Tells whether it was valid. */
function check(name, engines, input) {
  const results = engines.map((parser) => parser.parse(input));
  for (const result of results) {
    for (const { start, end } of spansIn(result)) {
      const inside = 0 <= start.offset && start.offset <= end.offset && end.offset <= input.length;
      assert(inside && start.line >= 1 && start.column >= 1, "a span is outside the input");
    }
    if (result.ok) continue;
    const frame = formatError(input, result.errors);
    assert.match(frame, /\^/);
    assert.doesNotMatch(frame, /(?!\n)[\p{Cc}\p{Cs}\p{Bidi_C}]/u);
  }
  // Where the stack runs out depends on the engine, and on how warm it is.
  if (results.some((result) => result.errors?.some(({ kind }) => kind === "limit"))) return false;
  for (const result of results)
    assert.equal(show(result), show(results[0]), "the engines disagree");
  if (name === "json") agreeWithJsonParse(input, results[0]);
  return results[0].ok;
}

/**
 * Checks `count` mutants of an example's samples. Valid mutants are mutated further. Gives how many
 * were valid, or throws an error that holds the mutant at fault.
 */
export function fuzz(example, seed: number, count: number): number {
  const random = seeded(seed);
  const engines = [example.parser, example.parser.pipe(compile()), precompiledForm(example.parser)];
  const checkTools = toolChecker(example.parser, show);
  const pool = ["", "broken/"].map((folder) => {
    const bytes = readFileSync(`${root}/examples/samples/${folder}${example.sample}`);
    return example.open(bytes, {}, (_, input) => input);
  });
  let input;
  let valid = 0;
  // Only the `vm` module's timeout can stop a loop that never yields.
  const guarded = new Script("run()");
  const context = createContext({
    run() {
      const isValid = check(example.name, engines, input);
      if (random(TOOLS_ONE_IN) === 0) checkTools(input);
      return isValid;
    },
  });
  for (let round = 0; round < count; round++) {
    input = mutate(pool[random(random(2) ? 2 : pool.length)], random);
    try {
      if (!guarded.runInContext(context, { timeout: HANG_MS })) continue;
    } catch (cause) {
      const where = `${example.name}, seed ${seed}, mutant ${round}`;
      throw new Error(`${where}: ${cause.message}\nInput: ${show(input)}`, { cause });
    }
    valid++;
    if (input.length < 4000)
      pool[pool.length < POOL_SIZE ? pool.length : 2 + random(POOL_SIZE - 2)] = input;
  }
  return valid;
}
