import { demand } from "../../errors.js";
import { detached } from "../../quote.js";
import type { Related, Span } from "../../results.js";
import type { Remark } from "../../state.js";

/** Why a value is refused, or warned of. */
export interface Reason {
  message: string;
  /** Names it in a way that stays when its wording changes. */
  code?: string | undefined;
  /** Anything that a reader of the error may need, such as the values in the message. */
  data?: unknown;
  /** Where it is; by default, the text of the value. */
  span?: Span | undefined;
  /** Other places that explain it, such as a first definition. */
  related?: readonly Related[] | undefined;
}

/** A message or a `Reason`, or a function of the value that gives one. */
export type ReasonFor<A> = string | Reason | ((value: A) => string | Reason);

/** A `Reason` as it goes into a result: with only the fields that were given. */
export interface ReadReason {
  readonly remark: Remark;
  readonly span: Span | undefined;
}

/** Anything else that `reject` is given, such as an `Error`, is read as text. */
function isReason(given: unknown): given is Reason {
  return (
    typeof given === "object" &&
    Object.prototype.toString.call(given) === "[object Object]" &&
    ("message" in (given as object) || String(given) === "[object Object]")
  );
}

/** Only a span's own fields are taken: it may be a marked value or a node. */
function spanOf(span: Span): Span {
  demand(span?.start && span.end, "a reason needs spans, as mark() or mapSpan() gives them");
  const { start, end, source } = span;
  return source ? { start, end, source } : { start, end };
}

export function readReason(given: string | Reason, place?: Span): ReadReason {
  const {
    message,
    code,
    data,
    span = place,
    related,
  }: Reason = isReason(given) ? given : { message: String(given) };
  demand(typeof message === "string", "a reason needs a string as its message");
  const remark: Remark = { message: message || "invalid value" };
  if (code !== undefined) remark.code = code;
  if (data !== undefined) remark.data = data;
  if (related?.length)
    remark.related = related.map(({ message, span }) => ({
      message: typeof message === "string" ? detached(message) : message,
      span: spanOf(span),
    }));
  return { remark, span: span ? spanOf(span) : undefined };
}

/** Checks the message that `must` or `warnUnless` is given, and makes a function of it. */
export function reasonMaker<A>(
  reason: ReasonFor<A>,
  caller: string,
): (value: A) => string | Reason {
  if (typeof reason === "function") return reason;
  demand(
    typeof reason === "string" || typeof reason?.message === "string",
    caller + " needs a message",
  );
  return () => reason;
}
