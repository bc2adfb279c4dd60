// Which kinds of name the grammar would take at an offset.
import { listenTo, observer, type Listener } from "../../analysis/observer.js";
import { isAside } from "../../analysis/roles.js";
import { meaningOf } from "../../analysis/table.js";
import { parsersOf } from "../../analysis/walk.js";
import { examplesOf } from "../../completion/examples.js";
import { outerEnd, outerStart } from "../../core/inner.js";
import type { CoreParser } from "../../core/node.js";
import { ropeCopy, type Snapshot } from "../../editing/snapshot.js";
import { remembered } from "../../regexp/cache.js";
import { mendedUpTo } from "../repair/follow.js";
import { unlessThrown } from "../../editing/unless-thrown.js";
import type { TreeBuilder } from "../tree/builder.js";

/** A use that skips the space before its name may begin this far ahead of it. */
const MAX_SPACE = 256;

/** One run of a parser that `refers` has marked. */
interface Try {
  readonly parser: CoreParser;
  readonly kinds: readonly string[];
  /** Whether it read all the rest of the text. */
  readonly matched: boolean;
}

const usesCopyOf = /* @__PURE__ */ remembered((parser: CoreParser): CoreParser =>
  ropeCopy(
    parser,
    observer({
      hears: (event) => event.type === "refers" || (event.type === "part" && isAside(event.role)),
      everyAttempt: true,
    }),
  ),
);

const examplesFor = /* @__PURE__ */ remembered((use: CoreParser): string[] => {
  const parts = parsersOf(use);
  return examplesOf(parts.filter((part) => meaningOf(part).type === "token"));
});

/** The uses that are tried at the end of `head` when some text follows it. */
function triesAfter(head: Snapshot, insert: string): Try[] {
  const start = head.text.length;
  const before = head.text.slice(Math.max(0, start - MAX_SPACE), start);
  const earliest = start - before.length + before.trimEnd().length;
  const tries: Try[] = [];
  let asides = 0;
  const listener: Listener = {
    enter(event, state, at) {
      if (event.type !== "refers") {
        asides++;
        return () => void asides--;
      }
      const from = outerStart(state, at);
      if (asides || from < earliest || from > start) return undefined;
      return () => {
        const matched = state.end >= 0 && outerEnd(state, at, state.end) >= start + insert.length;
        tries.push({ parser: event.parser, kinds: event.kinds, matched });
      };
    },
  };
  // The user never wrote this text, so a callback may throw on it.
  unlessThrown(() =>
    head.edited({ from: start, to: start, insert }).parse({
      copy: usesCopyOf(head.setup.parser),
      begin(state) {
        asides = 0;
        listenTo(state, listener);
        return { covers: (_start, _end, reach) => reach >= earliest };
      },
    }),
  );
  return tries;
}

/**
 * The kinds that a use may have if it starts at an offset. What is tried at the end of a text may not
 * be once it is written, as in a comment. So a name is written there, from `sampleOf` if that has one.
 */
export function kindsFrom(
  { mended, text }: TreeBuilder,
  offset: number,
  sampleOf: (kinds: readonly string[]) => string | undefined,
): string[] {
  const head = unlessThrown(() => mendedUpTo(mended, text, offset).parse().snapshot);
  if (!head) return [];
  const written = new Map<string, Try[]>();
  const takes = (use: CoreParser, name: string | undefined): boolean => {
    if (name === undefined) return false;
    if (!written.has(name)) written.set(name, triesAfter(head, name));
    return written.get(name)!.some(({ parser, matched }) => matched && parser === use);
  };
  const fitting = triesAfter(head, "").filter(
    ({ parser, kinds }) =>
      takes(parser, sampleOf(kinds)) || examplesFor(parser).some((name) => takes(parser, name)),
  );
  return [...new Set(fitting.flatMap(({ kinds }) => kinds))];
}
