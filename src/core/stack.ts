// An engine compiles a pattern when it first meets it, on the same stack as the parser. If that
// runs out, V8 may end the process. So a deep run stops while there is still a margin.
import type { State } from "./state.js";

/** How many levels of nesting one check of the margin covers. */
export const LEVELS_PER_CHECK = 8;

/** The margin, in words of 8 bytes. V8 wants 40 KB to compile a function. */
const MARGIN = 8192;

let padding: unknown[] | undefined;

function doNothing(): void {}

/** Whether the run may go one level deeper. Call it at each level once the run is deep. */
export function hasStackMargin(state: State): boolean {
  const { shared, depthLeft, checkBelow } = state;
  shared.onDeep?.(state);
  const depth = Math.max(checkBelow - depthLeft, 0) + shared.madeDepth;
  if (depth <= shared.safeDepth) {
    // What was known of deeper levels was known of other frames.
    shared.safeDepth = Math.min(shared.safeDepth, depth + LEVELS_PER_CHECK);
    return true;
  }
  try {
    // Arguments go on the stack, so this call overflows unless they fit.
    Reflect.apply(doNothing, undefined, (padding ??= new Array<unknown>(MARGIN)));
  } catch {
    return false;
  }
  shared.safeDepth = depth + LEVELS_PER_CHECK;
  return true;
}

/** Whether something thrown is the engine's way to say that the stack ran out. */
export function isStackOverflow(thrown: unknown): boolean {
  const { name, message } = Object(thrown) as Partial<Error>;
  // V8 and JavaScriptCore; SpiderMonkey and QuickJS; V8 in a pattern.
  return /^(\w+: Maximum call stack|InternalError: (too much rec|stack overflow)|SyntaxError: .*: Stack overflow$)/.test(
    `${name}: ${message}`,
  );
}
