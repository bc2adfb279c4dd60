import { listenTo, observer } from "../analysis/observer.js";
import { ATTEMPTS, listenWith, type Listen } from "../completion/attempts.js";
import { completionsOf, type Completion } from "../completion/completions.js";
import type { CoreParser } from "../core/node.js";
import type { State } from "../core/state.js";
import type { Focus } from "../editing/focus.js";
import { ropeCopy, type Snapshot } from "../editing/snapshot.js";
import { remembered } from "../regexp/cache.js";

/** Completion itself reads less than this before the cursor. The rest is only ever parsed. */
const TAIL = 1024;

const listeningCopyOf = /* @__PURE__ */ remembered((parser: CoreParser): CoreParser =>
  ropeCopy(parser, observer(ATTEMPTS)),
);

/** Listens to texts that stand in place of all of a snapshot from `base` on. Offsets count from there. */
function tailListener(snapshot: Snapshot, base: number, tail: string): Listen {
  const copy = listeningCopyOf(snapshot.setup.parser);
  const cursor = base + tail.length;
  const head = snapshot
    .edited({ from: cursor, to: snapshot.text.length, insert: "" })
    .parse().snapshot;
  const listen = listenWith((input, from, beginRun) => {
    const text = input as string;
    // Each is the tail with its end changed, and the outcomes before that still hold.
    let same = Math.min(text.length, tail.length);
    if (!text.startsWith(tail.slice(0, same))) same = 0;
    const begin = (state: State): Focus => {
      listenTo(state, beginRun());
      return { covers: (_start, _end, reach) => reach >= from };
    };
    const { errors } = head
      .edited({ from: base + same, to: cursor, insert: text.slice(same) })
      .parse({ copy, begin });
    return errors.at(-1)?.span.start.offset;
  });
  return (input, from, hear, settledAt = from, shortlist) => {
    const errorAt = listen(
      input,
      base + from,
      (attempt) =>
        hear({ ...attempt, start: attempt.start - base, end: Math.max(attempt.end - base, -1) }),
      base + settledAt,
      shortlist,
    );
    return errorAt === undefined ? undefined : errorAt - base;
  };
}

export function completeAt(snapshot: Snapshot, offset: number, onlyBegun = false): Completion[] {
  const base = Math.max(0, offset - TAIL);
  const tail = snapshot.text.slice(base, offset);
  return completionsOf(tailListener(snapshot, base, tail), tail, true, onlyBegun).map(
    (completion) => ({
      ...completion,
      from: base + completion.from,
    }),
  );
}
