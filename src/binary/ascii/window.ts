// The text that `ascii` reads. All of a large input would take too long to make, so it is made a
// window at a time, and a parser that looks at the end of its window runs again on a larger one.
import { createState } from "../../core/execute.js";
import type { State } from "../../core/state.js";
import { textEndTest } from "../../regexp/partial/text-end.js";
import { SHOWN_BEHIND } from "../../regexp/sticky.js";
import { latin1 } from "../text.js";

/** How far a first window goes. While they are used one after another, each is twice the last. */
const MIN_AHEAD = 256;
const MAX_AHEAD = 65_536;

export interface Window {
  /** Its input is the text, so its offsets are `start` less than those of the bytes. */
  readonly inner: State;
  readonly start: number;
  readonly end: number;
  /** The offsets from and up to which a parser may start in it. */
  readonly first: number;
  readonly last: number;
  /** The field that it was made in. */
  readonly floor: number;
  readonly length: number;
  readonly more: State["more"];
}

function floorOf({ local }: State): number {
  return local.bounds?.floor ?? 0;
}

/** When a parser needs more than it holds, the window itself is thrown. */
function open(outer: State, at: number, ahead: number): Window {
  const { length, more } = outer;
  const floor = floorOf(outer);
  const start = Math.max(floor, at - SHOWN_BEHIND);
  const end = Math.min(length, at + ahead);
  const text = latin1(outer, start, end);
  const inner = createState(text, { keepBom: true });
  const first = start > floor ? at : floor;
  const last = end < length ? end - (ahead >> 3) : end;
  const window = { inner, start, end, first, last, floor, length, more };

  const meetEnd = (): void => {
    if (end < length) throw window;
    more?.();
  };
  const touchesEnd = end < length || more ? textEndTest(text) : undefined;
  inner.more = (reading, from) => {
    if (touchesEnd?.(reading, from)) meetEnd();
  };
  inner.base = outer.base + start;
  inner.span = (from, to) => outer.span(start + from, start + to);
  inner.shared = outer.shared;
  inner.local.path = `${outer.local.path ?? ""}${start}+/`;
  inner.local.lift = ({ far, failure }) => {
    const ranked = { far: start + far, failure };
    return outer.local.lift?.(ranked) ?? ranked;
  };
  inner.local.reveal = () => {
    if (!more) meetEnd();
    return !more;
  };
  outer.local.text = window;
  return window;
}

/** A window in which a parser may start at an offset. */
export function windowAt(state: State, at: number): Window {
  const old = state.local.text as Window | undefined;
  const fits =
    old?.length === state.length && old.floor === floorOf(state) && old.more === state.more;
  if (!fits || at < old.first) return open(state, at, MIN_AHEAD);
  if (at <= old.last) return old;
  const ahead = at < old.end + MIN_AHEAD ? 2 * (old.end - old.first) : MIN_AHEAD;
  return open(state, at, Math.min(ahead, MAX_AHEAD));
}

/** A window for a parser at `at` that has found `old` too small. */
export function largerWindow(state: State, at: number, old: Window): Window {
  return open(state, at, Math.max(8 * (old.end - at), MIN_AHEAD));
}
