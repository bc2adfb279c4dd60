import type { CoreParser } from "../core/node.js";
import { completionsOf, type Completion } from "../inspect/complete/complete.js";
import { createEars, type Ears, type Listen } from "../inspect/complete/listen.js";
import { remembered } from "../regexp/cache.js";
import { ropeCopy, type Draft } from "../reuse/draft.js";

/** Completion itself reads less than this before the cursor. The rest is only ever parsed. */
const TAIL = 1024;

const listeningCopyOf = /* @__PURE__ */ remembered(
  (parser: CoreParser): { ears: Ears; copy: CoreParser } => {
    const ears = createEars();
    return { ears, copy: ears.top(ropeCopy(parser, ears)) };
  },
);

/** Listens to texts that stand in place of all of a draft from `base` on. Offsets count from there. */
function tailListener(draft: Draft, base: number, tail: string): Listen {
  const { ears, copy } = listeningCopyOf(draft.setting.parser);
  const cursor = base + tail.length;
  const head = draft.edited({ from: cursor, to: draft.text.length, insert: "" }).judge().draft;
  const listen = ears.listener((input, from) => {
    const text = input as string;
    // Each is the tail with its end changed, and the outcomes before that still hold.
    let same = Math.min(text.length, tail.length);
    if (!text.startsWith(tail.slice(0, same))) same = 0;
    const { errors } = head
      .edited({ from: base + same, to: cursor, insert: text.slice(same) })
      .judge({ copy, begin: () => ({ watches: (_start, _end, reach) => reach >= from }) });
    return errors.at(-1)?.span.start.offset;
  });
  return (input, from, hear, settledAt = from) => {
    const errorAt = listen(
      input,
      base + from,
      (attempt) =>
        hear({ ...attempt, start: attempt.start - base, end: Math.max(attempt.end - base, -1) }),
      base + settledAt,
    );
    return errorAt === undefined ? undefined : errorAt - base;
  };
}

export function completeAt(draft: Draft, offset: number): Completion[] {
  const base = Math.max(0, offset - TAIL);
  const tail = draft.text.slice(base, offset);
  return completionsOf(tailListener(draft, base, tail), tail, true).map((completion) => ({
    ...completion,
    from: base + completion.from,
  }));
}
