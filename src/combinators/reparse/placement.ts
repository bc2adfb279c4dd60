import { kindOf } from "../../core/execute.js";
import { sliceOf } from "../../core/input.js";
import { BYTES, ITEMS, TEXT, type Input, type State } from "../../core/state.js";

/** Where the units of a value lie in the input that it was read from. */
export interface Placement {
  /** The offset where unit `index` starts; for the value's length, where the value ends. */
  start(index: number): number;
  /** The offset where the unit before `index` ends. */
  end(index: number): number;
}

function shifted(by: number): Placement {
  const shift = (index: number): number => by + index;
  return { start: shift, end: shift };
}

/** Places items by where each starts and ends, if they are in order and within the match. */
function itemwise(
  count: number,
  startOf: (index: number) => number,
  endOf: (index: number) => number,
  start: number,
  end: number,
): Placement | undefined {
  for (let index = 0, previous = start; index < count; index++) {
    const from = startOf(index);
    const to = endOf(index);
    if (!(previous <= from && from <= to && to <= end)) return undefined;
    previous = from;
  }
  return {
    start: (index) => (index < count ? startOf(index) : end),
    end: (index) => endOf(index - 1),
  };
}

/** A token's edge is an offset, or a `Position` if `mark` or `node` made it. */
function edgeOf(token: unknown, edge: "start" | "end"): number {
  const place = (token as Record<string, number | { offset: number } | undefined> | undefined)?.[
    edge
  ];
  return typeof place === "number" ? place : (place?.offset ?? NaN);
}

/** Places a value read from `start` to `end`: the matched text, a view of the bytes, or tokens. */
export function placementOf(
  state: State,
  value: Input,
  start: number,
  end: number,
): Placement | undefined {
  const { kind, base } = state;
  const valueKind = kindOf(value);
  if (valueKind === TEXT) {
    return kind === TEXT && value === sliceOf(state, start, end) ? shifted(start) : undefined;
  }
  if (valueKind === BYTES) {
    if (kind !== BYTES) return undefined;
    const view = value as Uint8Array;
    const match = sliceOf(state, start, end) as Uint8Array;
    const offset = view.byteOffset - match.byteOffset;
    const inside =
      view.buffer === match.buffer && offset >= 0 && offset + view.length <= match.length;
    return inside ? shifted(start + offset) : undefined;
  }
  if (kind === ITEMS) {
    const items = sliceOf(state, start, end);
    const indexes: number[] = [];
    let next = start;
    for (const item of value) {
      while (next < end && !Object.is(items[next - start], item)) next++;
      indexes.push(next++);
    }
    return itemwise(
      value.length,
      (index) => indexes[index]!,
      (index) => indexes[index]! + 1,
      start,
      end,
    );
  }
  return itemwise(
    value.length,
    (index) => edgeOf(value[index], "start") - base,
    (index) => edgeOf(value[index], "end") - base,
    start,
    end,
  );
}
