// The one way to watch a run. A copy of the grammar tells the run's listener when each of its parsers
// is entered and left, so other runs pay nothing. Traces, trees, completion and repair are listeners.
import type { PlanningShared, Shortlist } from "../core/kinds/choice/predict.js";
import { wrapper } from "../core/kinds/wrapper.js";
import type { CoreParser } from "../core/node.js";
import type { Run, State } from "../core/state.js";
import type { Meaning } from "./facts.js";
import { instrumented, type Instruments } from "./rebuild.js";
import { roleOf, type Role } from "./roles.js";
import { runAs } from "./run-as.js";
import { meaningOf, soleChild } from "./table.js";

interface Part {
  readonly type: "part";
  readonly role: Role;
  readonly parent: CoreParser;
  readonly index: number;
}

/** A parser of the grammar is about to run. A child has two events: first as a part, then as what it means. */
export type RunEvent = (Meaning | Part) & {
  /** The original, not its copy. */
  readonly parser: CoreParser;
};

/** Hears that the parser has returned, with its end in `state.end`. It is not called if that throws. */
export type Exit = (value: unknown) => void;

export interface Listener {
  /** It may leave notes on the trail, but must not change how the run goes on. */
  enter(event: RunEvent, state: State, at: number): Exit | undefined;
  /** Whether its exit needs the value, even if nobody else does. */
  wantsValue?(event: RunEvent, at: number): boolean;
  /** Picks the alternatives of a wide choice that it needs to hear. */
  readonly shortlist?: Shortlist | undefined;
}

/** What a sort of listener wants to know. */
export interface Interest {
  /** Asked once for each event, when the copy is made. */
  hears(event: RunEvent): boolean;
  /** Whether it hears of the alternatives that a choice would skip, as they cannot match. */
  readonly everyAttempt: boolean;
}

interface ObservedShared extends PlanningShared {
  listener?: Listener;
}

/** Gives a run its listener. That hears of inner inputs too, but of no probe. */
export function listenTo(state: State, listener: Listener): void {
  const shared: ObservedShared = state.shared;
  shared.listener = listener;
  shared.shortlist = listener.shortlist;
}

const originals = /* @__PURE__ */ new WeakMap<CoreParser, CoreParser>();

/** The parser that a part of an observed copy matches like. For any other, that is itself. */
export function originalOf(parser: CoreParser): CoreParser {
  // A copy may have wrapped it further, to drop its value.
  let part: CoreParser | undefined = parser;
  while (part && !originals.has(part)) part = soleChild(part);
  return part ? originals.get(part)! : parser;
}

function reporting(event: RunEvent, run: Run): Run {
  return (state, at, keep) => {
    const { listener }: ObservedShared = state.shared;
    const exit = state.probing ? undefined : listener?.enter(event, state, at);
    if (!exit) return run(state, at, keep);
    const value = run(state, at, keep || !!listener!.wantsValue?.(event, at));
    exit(value);
    return value;
  };
}

/** The instruments for a copy that reports to the listener of each run. */
export function observer({ hears, everyAttempt }: Interest): Instruments {
  const reported = (copy: CoreParser, event: RunEvent): CoreParser => {
    if (!hears(event)) return copy;
    return everyAttempt
      ? wrapper(copy, { name: "observer" }, (run) => reporting(event, run))
      : runAs(copy, reporting(event, copy.run));
  };
  return {
    part: (copy, parent, index) =>
      reported(copy, {
        type: "part",
        role: roleOf(parent, index),
        parent,
        index,
        parser: parent.node.children[index]!,
      }),
    whole(copy, parser) {
      const whole = reported(copy, { ...meaningOf(parser), parser });
      originals.set(whole, parser);
      return whole;
    },
  };
}

/** A parser like this one, each run of which reports to a listener from `begin`. Recovery makes several. */
export function observed(
  parser: CoreParser,
  interest: Interest,
  begin: () => Listener,
): CoreParser {
  const copy = instrumented(observer(interest))(parser);
  return wrapper(copy, { name: "observer" }, (run) => (state, at, keep) => {
    listenTo(state, begin());
    return run(state, at, keep);
  });
}
