import type { CoreParser, Node } from "../core/node.js";
import { same } from "./equal.js";
import type { Output } from "./output.js";
import type { Variable } from "./records.js";
import { ANY, isObject, show, sortOf, type Sorts } from "./values.js";

/** Adds a value to the output; or sets `out.fault` and gives false, and whoever goes on must rewind. */
export type Write = (out: Output, value: unknown) => boolean;

/** Gives the size of a value of the right sort, or -1 if it has none. */
export type Measure = (value: never) => number;

/** How one parser is written. The other fields let its users skip work, and may be left out. */
export interface Part {
  readonly write: Write;
  /** The sorts of value that it may take. */
  readonly sorts: Sorts;
  /** The one value that it takes, if that is no object. */
  readonly only?: { readonly value: unknown } | undefined;
  /** The one size of the values that it takes. */
  readonly sized?: { readonly measure: Measure; readonly size: number } | undefined;
  /** How many bytes it always writes, if it does nothing else. */
  readonly width?: number | undefined;
  /** For a dropped part: it writes one space, or would if it had to write something. */
  readonly blank?: boolean | undefined;
}

/** Thrown while linking, for a parser that cannot be written. */
export class Obstacle {
  /** The innermost named rule around it. */
  rule: string | undefined;

  constructor(
    readonly reason: string,
    /** It is a rule that is not yet known to have a way out. */
    readonly isRecursion = false,
  ) {}

  get message(): string {
    return this.rule === undefined ? this.reason : `in rule ${this.rule}: ${this.reason}`;
  }
}

export function oneWay(step: string, advice: string): never {
  throw new Obstacle(`${step} cannot be written: ${advice}`);
}

export function needsValue(step: string): never {
  throw new Obstacle(`the value of ${step} is dropped: say what to write with writtenAs(value)`);
}

/** What the entry for a kind may ask of the linker that calls it. */
export interface Linker {
  /** The part for a parser whose value is given, or with `keep` false dropped. It throws an `Obstacle`. */
  part(parser: CoreParser, keep: boolean): Part;
  /** The same, but it returns the obstacle. */
  attempt(parser: CoreParser, keep: boolean): Part | Obstacle;
  /** A place of its own in `Output.active`. */
  slot(): number;
  /** Notes that the grammar has optional space. */
  noteGap(): void;
  traits(parser: CoreParser): Traits;
}

/** What a parser and its parts do besides reading their own input. */
export interface Traits {
  /** It reads nothing. */
  readonly empty: boolean;
  /** It may depend on input that it leaves unread. */
  readonly peeks: boolean;
  /** It may use variables. */
  readonly stateful: boolean;
  /** It follows a pointer. */
  readonly jumps: boolean;
  /** The variables that it gets, outside any rule. */
  readonly gets: readonly Variable[];
}

/** Makes the part for a parser of one kind. */
export type Entry<N extends Node> = (parser: CoreParser<N>, linker: Linker, keep: boolean) => Part;

/** A part whose value is dropped. */
export function dropped(write: Write, blank?: boolean): Part {
  return { write, sorts: ANY, blank };
}

export const writeNothing: Write = () => true;

/** A part that takes only its own value, and then writes as a dropped one does. */
export function constantPart(own: unknown, write: Write): Part {
  const expected = show(own);
  return {
    write: (out, value) => (same(value, own) ? write(out, undefined) : out.refuse(value, expected)),
    sorts: sortOf(own),
    only: isObject(own) ? undefined : { value: own },
  };
}

/** Whether a part may take a value, as far as that shows at a glance. */
export function admits({ sorts, only }: Part, value: unknown): boolean {
  return only ? Object.is(only.value, value) : (sorts & sortOf(value)) !== 0;
}
