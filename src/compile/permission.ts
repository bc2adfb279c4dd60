// Whether the host lets code be generated. A browser reports each refusal, and writing a grammar's code
// takes time, so the host is asked once, with next to no code.
import { isStackOverflow } from "../core/stack.js";

let granted = false;
/** The constructor that refused. A sandbox or a test may later put another in its place. */
let refusedBy: FunctionConstructor | undefined;

/** Hosts refuse with errors of many classes, and some with a function that does nothing. */
function ask(): boolean {
  try {
    return (new Function("return true") as () => unknown)() === true;
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return false;
  }
}

function remember(answer: boolean): boolean {
  refusedBy = answer ? undefined : Function;
  return (granted = answer);
}

export function mayGenerate(): boolean {
  return granted || (refusedBy !== Function && remember(ask()));
}

/** Whether `new Function` threw this because a policy has come into force since the host was asked. */
export function isLateRefusal(error: unknown): boolean {
  if (isStackOverflow(error)) return false;
  return !remember((error as Error).name !== "EvalError" && ask());
}
