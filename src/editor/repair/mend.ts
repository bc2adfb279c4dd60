import { diagnose } from "../../core/diagnostic.js";
import type { Locator } from "../../core/position.js";
import { ropeInputOf } from "../../editing/rope-input.js";
import { passOf } from "../../reuse/pass.js";
import { asTyped } from "./as-typed.js";
import { inRealText } from "./errors.js";
import { findMend } from "./find-mend.js";
import { editOf, type Change, type Mended } from "./fixes.js";
import { Scene, type Manner } from "./scene.js";
import type { Found } from "./search.js";
import { spaced } from "./spacing.js";
import { unlessThrown } from "../../editing/unless-thrown.js";
import { stopOf, Workbench } from "./workbench.js";

export interface MendOptions extends Manner {
  /** A change of the mended text that is taken with no search, if it leaves no error. */
  readonly likely?: Change | undefined;
}

/** What was found, spaced as a person would type it if the grammar allows that. */
function changeFor(scene: Scene, { candidate, reach }: Found): Change {
  const plain = spaced(scene.text, candidate);
  const typed = asTyped(scene, candidate);
  const isSame = typed.from === plain.from && editOf(typed).insert === editOf(plain).insert;
  return isSame || scene.judge(typed).reach >= reach ? typed : plain;
}

/** Mends one error after another, adding to `fixes`, until the text passes. `locate` is the real text's. */
export function mend(
  { parsed, fixes }: Mended,
  locate: Locator,
  { likely, allowsHoles, cursor }: MendOptions,
  bench = new Workbench(parsed.snapshot),
): Mended {
  for (;;) {
    const { state, errors } = parsed;
    const pass = passOf(state)!;
    if (state.end >= 0 && pass.provisional && (ropeInputOf(state).hasWaited || errors.length)) {
      const settled = unlessThrown(() => bench.settle());
      if (!settled) break;
      parsed = settled;
      continue;
    }
    // Input that is too deep or too large is not wrong, so there is nothing to mend.
    if (state.end >= 0 || state.failure.kind === "limit") break;
    const error = diagnose(state);
    const at = error.span.start.offset;
    const real = inRealText(error, fixes, locate);
    const guess = likely && unlessThrown(() => bench.after(editOf(likely!)));
    if (guess && guess.state.end >= 0) {
      fixes.add(real, likely!);
      parsed = bench.adopt(guess);
    }
    likely = undefined;
    if (guess === parsed) continue;

    const near = pass.provisional ? parsed : unlessThrown(() => bench.waitingAt(at));
    if (!near) break;
    const stop = stopOf(near.state);
    // A lexer's error hides those before it.
    if (stop && stop.start < at) {
      parsed = near;
      continue;
    }
    bench.budget.readTo(real.span.start.offset);
    const manner = { allowsHoles, cursor: cursor && fixes.mendedOffset(cursor) };
    const scene = new Scene(bench, error, manner, stop?.start !== at);
    const found = findMend(scene);
    const change = found && changeFor(scene, found);
    const next = change && unlessThrown(() => bench.after(editOf(change)));
    if (!next) break;
    bench.budget.deleteTo(fixes.realEnd(Math.max(at, change.to)), change.to - change.from);
    fixes.add(real, change);
    parsed = bench.adopt(next);
  }
  const isGuess = parsed.state.end < 0 && passOf(parsed.state)!.provisional;
  return { parsed: (isGuess && unlessThrown(() => bench.settle())) || parsed, fixes };
}
