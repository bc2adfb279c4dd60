import type { Kernel } from "../../core/node.js";
import { skippedRecorder, type Guard } from "../analysis/guards.js";
import { overlap } from "../analysis/ranges.js";
import type { Context } from "../context.js";
import { inRanges, peek } from "./steps.js";

/** Writes code that passes over those of some parsers that cannot start with the next unit. */
export interface Dispatch {
  /** Writes `body` for each parser in order, so that it runs only if that parser may start here. */
  each(body: (parser: Kernel, index: number) => void): void;
  /** A statement that records what the skipped ones among the first `count` expected, if any may be. */
  skipped(count: number): string | false;
}

/** From this many parsers on, one jump is quicker than a test for each. */
const MIN_SWITCHED = 6;

/** For each unit up to 255, the first parser that may start with it. */
function firstCandidates(guards: readonly (Guard | undefined)[]): Uint16Array {
  const table = new Uint16Array(256).fill(guards.length);
  for (let index = guards.length; index--;) {
    for (const [low, high] of guards[index]?.starts ?? [[0, 255]]) table.fill(index, low, high + 1);
  }
  return table;
}

export function emitDispatch(
  { code, program }: Context,
  parsers: readonly Kernel[],
  start: string,
): Dispatch {
  const guards = parsers.map((parser) => program.guardOf(parser));
  const first = guards.findIndex(Boolean);
  const unit = first < 0 ? "" : code.save("next", peek(program, start));
  const switched = guards.filter(Boolean).length >= MIN_SWITCHED;
  const recorders: string[] = [];

  const guarded = (index: number, body: () => void): void => {
    const guard = guards[index];
    if (!guard) return body();
    // At the end of a stream's buffer, the parser itself must say what it is waiting for.
    const waiting = program.streaming ? `${unit} < 0 || ` : "";
    const test = inRanges(program, guard.starts, unit);
    code.block(waiting ? `if (${waiting}(${test}))` : `if (${test})`, () => {
      body();
      const last =
        switched &&
        guards.slice(index + 1).every((later) => later && !overlap(guard.starts, later.starts));
      if (last) code.line(waiting ? `if (${unit} >= 0) break;` : "break;");
    });
  };

  return {
    each(body) {
      if (!switched)
        return parsers.forEach((parser, index) => guarded(index, () => body(parser, index)));
      const table = program.data("firstCandidate", firstCandidates(guards));
      code.block(`switch (${unit} >>> 8 ? 0 : ${table}[${unit}])`, () =>
        parsers.forEach((parser, index) =>
          code.block(`case ${index}:`, () => guarded(index, () => body(parser, index))),
        ),
      );
    },
    skipped(count) {
      if (first < 0 || first >= count) return false;
      recorders[count] ??= program.data("recordSkipped", skippedRecorder(guards.slice(0, count)));
      return `${recorders[count]}(state, ${start}, ${unit});`;
    },
  };
}
