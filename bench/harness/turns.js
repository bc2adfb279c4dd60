import { compile } from "pipeparse/compile";
import { median } from "./stats.js";
import { sink } from "./timing.js";

export const onEngine = (parser, contender) =>
  contender.includes("compiled") ? parser.pipe(compile()) : parser;

/** Text as a file gives it: flat, and sharing no memory with other text. */
export const flat = (text) => Buffer.from(text).toString();

export function timeOnce(action) {
  sink.value = undefined;
  const start = performance.now();
  sink.value = action();
  return performance.now() - start;
}

/** The median ms of each of some actions, which take turns after a few untimed rounds. */
export function inTurns(actions, rounds, untimed = 2) {
  const times = Array.from({ length: untimed + rounds }, () => actions.map(timeOnce)).slice(
    untimed,
  );
  return actions.map((_, index) => median(times.map((round) => round[index])));
}
