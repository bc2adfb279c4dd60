import type { Kernel } from "../../core/node.js";
import { skippedRecorder } from "../analysis/guards.js";
import type { Context } from "../context.js";
import { inRanges, peek } from "./steps.js";

/** Writes code that passes over those of some parsers that cannot start with the next unit. */
export interface Dispatch {
  /** Writes `body` so that it runs only if parser `index` may start here. */
  guarded(index: number, body: () => void): void;
  /** A statement that records what the skipped ones among the first `count` expected, if any may be. */
  skipped(count: number): string | false;
}

export function emitDispatch(
  { code, program }: Context,
  parsers: readonly Kernel[],
  start: string,
): Dispatch {
  const guards = parsers.map((parser) => program.guardOf(parser));
  const first = guards.findIndex(Boolean);
  const unit = first < 0 ? "" : code.save("next", peek(program, start));
  const recorders: string[] = [];
  return {
    guarded(index, body) {
      const guard = guards[index];
      if (!guard) return body();
      // At the end of a stream's buffer, the parser itself must say what it is waiting for.
      const waiting = program.streaming ? `${unit} < 0 || ` : "";
      code.block(`if (${waiting}(${inRanges(program, guard.starts, unit)}))`, body);
    },
    skipped(count) {
      if (first < 0 || first >= count) return false;
      recorders[count] ??= program.data("recordSkipped", skippedRecorder(guards.slice(0, count)));
      return `${recorders[count]}(state, ${start}, ${unit});`;
    },
  };
}
