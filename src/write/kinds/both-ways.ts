import type { Callback, CoreParser } from "../../core/node.js";
import type { Reason } from "../../core/kinds/transform/reason.js";
import { differences, pathTo, same } from "../equal.js";
import { DECLINED, withNote } from "../fault.js";
import { misread } from "../looks.js";
import type { Output } from "../output.js";
import type { Part, Write } from "../part.js";
import { ANY, show } from "../values.js";

/** The two functions of a `mapBoth`. */
export interface BothWays {
  readonly forward: Callback;
  readonly backward: Callback;
}

export function bothWaysOf({ node }: CoreParser): BothWays | undefined {
  if (node.kind !== "transform" || node.does?.type !== "both") return undefined;
  return { forward: node.fn!, backward: node.does.backward as Callback };
}

class Refusal {
  constructor(readonly rejectedWith: string) {}
}

/** Stands for the `reject` of a check. A value has no span, so only the message is kept. */
export function reject(reason: string | Reason): Refusal {
  return new Refusal((reason as Reason | undefined)?.message ?? String(reason));
}

export function isRefusal(result: unknown): result is Refusal {
  return result instanceof Refusal;
}

/** Fails on what `reject` gave. */
export function refuseAs(out: Output, value: unknown, refusal: Refusal, score: number): false {
  return out.refuse(value, () => refusal.rejectedWith, score);
}

function explain(value: unknown, back: unknown): () => string {
  return () => {
    const [place] = differences(value, back);
    const path = place ? pathTo(place) : [];
    if (!path.length) return misread(value, back);
    return `${show(value)} would be read back with another ${path.join(".")}: ${misread(place!.given, place!.read)}`;
  };
}

/** Writes a value by turning it back into that of another part. */
export function bothWaysPart({ forward, backward }: BothWays, { write: inner }: Part): Part {
  const back = (value: unknown): unknown => backward(value, reject);

  const failInside = (out: Output): false => {
    const fault = out.fault!;
    if (fault.inner) out.fault = { ...fault, backward: back };
    return false;
  };

  const comesBack = (out: Output, value: unknown, source: unknown): boolean => {
    try {
      const again = forward(source);
      return same(value, again) || out.refuse(value, explain(value, again));
    } catch (thrown) {
      out.caught(value, thrown);
      out.fault = withNote(out.fault!, "mapBoth's forward threw this on what backward gave");
      return false;
    }
  };

  const write: Write = (out, value) => {
    let source: unknown;
    try {
      source = backward(value, reject);
    } catch (thrown) {
      return out.caught(value, thrown);
    }
    if (isRefusal(source)) return refuseAs(out, value, source, DECLINED);
    if (!inner(out, source)) return failInside(out);
    // It may be another alternative's value. Only now is `forward` sure to get what it could have read.
    return out.choosing === 0 || comesBack(out, value, source);
  };
  return { write, sorts: ANY };
}
