// Runs apart from the timing, so that the bad inputs leave no mark on the code that is timed.
import { inspect, isDeepStrictEqual } from "node:util";
import { loadContender } from "../harness/contender.js";
import { attempt, Failure } from "../harness/failure.js";
import { readPieces } from "../harness/inputs.js";

const show = (value) => inspect(value, { depth: 3, maxArrayLength: 4, maxStringLength: 80 });

/** The path to the first place where two values differ, and what each holds there. */
function difference(actual, expected, path = "value") {
  if (actual && expected && typeof actual === "object" && typeof expected === "object") {
    const key = Object.keys(expected).find((k) => !isDeepStrictEqual(actual[k], expected[k]));
    if (key !== undefined) return difference(actual[key], expected[key], `${path}.${key}`);
  }
  return `${path} is ${show(actual)}, not ${show(expected)}`;
}

export async function run(request) {
  const parse = await loadContender(request);
  const cases = await import(`../workloads/${request.workload}/cases.js`);
  const { expected, valid, invalid, comparable = (value) => value } = cases;
  const accept = (name, input, value) => {
    const actual = attempt(parse, input);
    if (actual instanceof Failure) throw new Error(`refused ${name}: ${show(actual.detail)}`);
    const [ours, right] = [comparable(actual), comparable(value)];
    if (!isDeepStrictEqual(ours, right)) throw new Error(`on ${name}, ${difference(ours, right)}`);
  };
  for (const [input, value] of valid) accept(show(input), input, value);
  for (const input of invalid) {
    if (!(attempt(parse, input) instanceof Failure)) throw new Error(`accepted ${show(input)}`);
  }
  for (const saved of request.inputs) {
    for (const [index, input] of readPieces(saved).entries())
      accept(`${saved.name}[${index}]`, input, expected(input, index));
  }
}
