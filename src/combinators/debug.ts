import { CALL_BACK } from "../core/abilities.js";
import { demandFunction, demandOptions } from "../core/arguments.js";
import { diagnose } from "../core/diagnostic.js";
import { rejoin } from "../core/failure.js";
import { wrapper } from "../core/kinds/wrapper.js";
import { asParser } from "../core/parser.js";
import { escapeInvisible, hexByte, quote } from "../core/quote.js";
import type { Position } from "../core/results.js";
import { BYTES, TEXT, type State } from "../core/state.js";
import type { NotAStep, SameOperator } from "../core/types.js";
import { refuseUncalled } from "../core/uncalled.js";

declare const console: { log(line: string): void };

const MAX_SHOWN = 60;

const cut = (text: string): string =>
  text.length > MAX_SHOWN ? text.slice(0, MAX_SHOWN) + "…" : text;

const showPosition = ({ line, column }: Position): string => `${line}:${column}`;

function showValue(value: unknown): string {
  if (typeof value === "bigint") return value + "n";
  if (typeof value !== "object" && typeof value !== "string") return cut(String(value));
  try {
    return cut(
      JSON.stringify(value, (_, part: unknown) => (typeof part === "bigint" ? part + "n" : part)),
    );
  } catch {
    return "(a circular value)";
  }
}

function showConsumed({ input, kind, end }: State, start: number): string {
  const part = input.slice(start, Math.min(end, start + MAX_SHOWN + 1));
  if (kind === TEXT) return quote(cut(part as string));
  return kind === BYTES
    ? `[${cut([...(part as Uint8Array)].map(hexByte).join(" "))}]`
    : showValue(part);
}

function describeRun(state: State, at: number, value: unknown): string {
  const { start, end } = state.span(at, Math.max(at, state.end));
  if (state.end >= 0) {
    return `${showPosition(start)}-${showPosition(end)} ${showConsumed(state, at)} => ${showValue(value)}`;
  }
  const { span, message } = diagnose(state);
  return `${showPosition(start)} failed at ${showPosition(span.start)}: ${state.shared.mistake ?? message}`;
}

/**
 * Logs each run of this parser: its range, what it consumed, and its value or what it expected.
 *
 * @example
 * const lines: string[] = [];
 * integer().pipe(debug("n", { log: (line) => lines.push(line) }), sepBy(",")).parse("12,x");
 * lines; // => ['n 1:1-1:3 "12" => 12', 'n 1:4 failed at 1:4: expected integer, found "x"']
 */
export function debug(
  this: NotAStep,
  name = "debug",
  options: { log?: ((line: string) => void) | undefined } = {},
): SameOperator {
  refuseUncalled(name, "debug");
  demandOptions(options, "debug");
  const { log = (line: string): void => console.log(line) } = options;
  demandFunction(log, "debug");
  return (parser) =>
    wrapper(
      asParser(parser),
      { name: "debug", can: CALL_BACK, needsValue: true },
      (run) => (state, at) => {
        const { furthest, failure } = state;
        state.furthest = -1;
        const value = run(state, at, true);
        log(escapeInvisible(`${name} ${describeRun(state, at, value)}`));
        rejoin(state, furthest, failure);
        return value;
      },
    );
}
