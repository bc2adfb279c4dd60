import type { CoreParser } from "../core/node.js";
import { isStackOverflow } from "../core/stack.js";
import { DECLINED, UNEXPECTED, tooDeep, type Fault, type Flaw } from "./fault.js";
import type { Effort, Field, Placeholder, Look, Tail, Variable } from "./records.js";

export type Units = Uint8Array | Uint16Array;

/** Something that a choice must take back, besides what was written. */
export interface Undoable {
  undo(): void;
}

/** Past any offset. */
export const NOWHERE = 0x3fffffff;

/**
 * The one mutable object of a pass over a value. Text, bytes and bits all go into one array, a
 * unit an element.
 */
export class Output {
  length = 0;
  /** What is being written: `TEXT`, `BYTES`, or `ITEMS` for bits. `ascii` and `bitwise` restore it. */
  kind: number;
  /** Set by whoever returns false. */
  fault: Fault | undefined = undefined;
  /** Whether that fault ends the pass, so that no other alternative is tried. */
  halted = false;
  /** These two are restored by `rewind`. */
  readonly journal: Undoable[] = [];
  tail: Tail | undefined = undefined;
  /** The innermost field, and the offset that `align` counts from. Whoever sets one restores it. */
  field: Field = { start: 0, end: -1, extra: 0 };
  origin = 0;
  /** How many stretches are known to be wrong, and so call for another pass. */
  provisional = 0;
  /** How many choices are open. */
  choosing = 0;
  /** How many rules are open, and how many have been entered in all. */
  depth = 0;
  work = 0;
  /** What each open rule or table is writing, by its slot. */
  readonly active: unknown[] = [];
  /** Counts the uses of variables and offsets. What made none depends on its value alone. */
  dependence = 0;
  /** The part that writes past this offset halts the pass, which finds its path. */
  trap = NOWHERE;
  /** The order of the bits that are being written. */
  lowFirst = false;
  /** Each is a value, or the `Placeholder` that will be filled with it. */
  variables: Map<Variable, unknown> | undefined = undefined;
  /** For each variable, `dependence` when it was last set, if only to the value that it had. */
  setAt: Map<Variable, number> | undefined = undefined;
  readonly placeholders: Placeholder[] = [];
  /** The same, by which the next pass finds them. A guess may open placeholders that a known value does not. */
  placeholdersByParser: Map<CoreParser, Placeholder[]> | undefined = undefined;
  readonly looks: Look[] = [];
  /** Of the option that the latest choice took, its index in the plan. */
  winner = 0;

  constructor(
    public units: Units,
    kind: number,
    readonly effort: Effort,
  ) {
    this.kind = kind;
  }

  /** Makes room for more units, and gives the array. */
  reserve(count: number): Units {
    return this.length + count <= this.units.length ? this.units : this.grow(this.length + count);
  }

  private grow(least: number): Units {
    const size = Math.max(least, 2 * this.units.length);
    const units = this.units.BYTES_PER_ELEMENT === 1 ? new Uint8Array(size) : new Uint16Array(size);
    units.set(this.units);
    return (this.units = units);
  }

  put(unit: number): true {
    this.reserve(1)[this.length++] = unit;
    return true;
  }

  putAll(more: ArrayLike<number>): true {
    this.reserve(more.length).set(more, this.length);
    this.length += more.length;
    return true;
  }

  /** Goes back to where the output was this long, and had this many changes and this tail. */
  rewind(length: number, changes: number, tail: Tail | undefined): void {
    const { journal } = this;
    while (journal.length > changes) journal.pop()!.undo();
    this.length = length;
    this.tail = tail;
    if (tail !== undefined) tail.spaced = false;
  }

  /** Fails on a value. The reason is what was expected, or a function that says what is wrong. */
  refuse(value: unknown, reason: Flaw["reason"], score = UNEXPECTED): false {
    this.fault = { score, value, reason, inner: undefined };
    return false;
  }

  halt(value: unknown, reason: () => string): false {
    this.halted = true;
    return this.refuse(value, reason);
  }

  /** Fails because a user's function has thrown. */
  caught(value: unknown, thrown: unknown): false {
    if (isStackOverflow(thrown)) return this.halt(value, tooDeep);
    return this.refuse(
      value,
      () => String((thrown as Error | undefined)?.message ?? thrown),
      DECLINED,
    );
  }

  /** Whether a part of a value may stay written: it has not passed the trap. */
  passes(value: unknown): boolean {
    return this.length <= this.trap || this.halt(value, () => "it would not be read back");
  }

  /** Passes on the fault of a part, after `done` others were written; or with a low score instead. */
  within(holder: unknown, key: string | number, value: unknown, done: number): false {
    const inner = this.fault!;
    this.fault = { score: Math.max(inner.score, UNEXPECTED) + done + 1, holder, key, value, inner };
    return false;
  }
}

/** Notes that a stretch of a field will be longer in the next pass, by `extra` units. */
export function lengthen(out: Output, field: Field, extra: number): void {
  field.extra += extra;
  out.provisional++;
  out.journal.push({
    undo() {
      field.extra -= extra;
      out.provisional--;
    },
  });
}

/** Where a part starts that was begun at an offset: after the space, if one was put before it. */
export function startOf(at: number, tail: Tail | undefined): number {
  return tail?.end === at && tail.spaced ? at + 1 : at;
}

/** So many arguments fit on any stack. */
const CHUNK = 4096;

/** Some of the output as text, with a character for each unit. */
export function textOf({ units }: Output, from: number, to: number): string {
  let text = "";
  for (let at = from; at < to; at += CHUNK)
    text += Reflect.apply(
      String.fromCharCode,
      undefined,
      units.subarray(at, Math.min(at + CHUNK, to)),
    );
  return text;
}
