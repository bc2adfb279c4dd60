// Reads an output back.
import { diagnose } from "../core/diagnostic.js";
import { createState, execute } from "../core/execute.js";
import type { CoreParser } from "../core/node.js";
import type { Position } from "../core/results.js";
import type { Input } from "../core/state.js";
import { differences, pathTo, same, type Difference } from "./equal.js";
import { WriteError } from "./error.js";
import { misread } from "./looks.js";
import { isObject } from "./values.js";

/** An offset that is refused, whose path is yet to be found. */
export interface RefusedOutput {
  readonly at: number;
  readonly reason: string;
}

function moved({ offset, line, column }: Position): Position {
  return { offset: 2 * offset + 1, line: 2 * line + 1, column: 2 * column + 1 };
}

/** The value of an input with every position moved. What changes with that is made of positions. */
function readMoved(parser: CoreParser, input: Input): unknown {
  const state = createState(input, {});
  const { span } = state;
  state.span = (from, to) => {
    const { start, end } = span(from, to);
    return { start: moved(start), end: moved(end) };
  };
  const value = execute(parser, state);
  return state.end === state.length ? value : undefined;
}

/** The first difference that is not one of positions. */
function firstDifference(
  parser: CoreParser,
  input: Input,
  given: unknown,
  read: unknown,
): Difference | undefined {
  const other = readMoved(parser, input) ?? read;
  const partsOfOther = new Map<Difference, unknown>();
  const otherAt = (place: Difference): unknown => {
    const way: Difference[] = [];
    for (; place.outer && !partsOfOther.has(place); place = place.outer) way.push(place);
    let part = place.outer ? partsOfOther.get(place) : other;
    for (const step of way.reverse()) {
      const holder =
        isObject(part) && Symbol.iterator in part && !Array.isArray(part)
          ? Array.from(part as never)
          : part;
      part = (holder as Record<string, unknown> | undefined)?.[step.key];
      partsOfOther.set(step, part);
    }
    return part;
  };
  for (const place of differences(given, read)) {
    if (typeof place.read !== "number" || Object.is(place.read, otherAt(place))) return place;
  }
  return undefined;
}

/** Why an output does not give a value back, if it does not. */
export function verify(
  parser: CoreParser,
  output: Input,
  value: unknown,
): WriteError | RefusedOutput | undefined {
  try {
    const state = createState(output, {});
    const read = execute(parser, state);
    if (state.end !== state.length) {
      const { span, message } = diagnose(state);
      return { at: span.start.offset, reason: "it would not be read back: " + message };
    }
    if (same(value, read)) return undefined;
    const place = firstDifference(parser, output, value, read);
    return place && new WriteError(misread(place.given, place.read), pathTo(place));
  } catch (thrown) {
    return new WriteError("reading it back threw " + String(thrown));
  }
}
