// Reading, setting and restoring variables, on the trail or in slots.
import type { StoreNode } from "../../combinators/store/kind.js";
import type { CoreParser } from "../../core/node.js";
import type { Context, Program, Target } from "../context.js";
import { yieldValue } from "./steps.js";

type Variable = StoreNode["variable"];

/** The name of the program's `Slots`. */
export function slotsIn({ names, slots }: Program): string {
  const variables = slots!.map(({ store }) => names.field(store, "variable"));
  return names.made("variables", "slotsOf", `[${variables.join(", ")}]`);
}

function slotAt(program: Program, index: number): string {
  return `${program.names.constant("slots", slotsIn(program) + ".values")}[${index}]`;
}

function slotOf(program: Program, variable: Variable): string | undefined {
  const index = program.slots?.findIndex((slot) => slot.variable === variable) ?? -1;
  return index < 0 ? undefined : slotAt(program, index);
}

/** The arguments that find on the trail the variable in a field of a parser's node. */
function argumentsFor({ names }: Program, parser: CoreParser, field: string): string {
  return `state, ${names.field(parser, field, "variable")}, ${names.field(parser, field + ".initial")}`;
}

export function emitGet(
  context: Context,
  parser: CoreParser,
  variable: Variable,
  target: Target,
): void {
  const { program } = context;
  const value =
    slotOf(program, variable) ??
    `${program.names.helper("readVariable")}(${argumentsFor(program, parser, "gets")})`;
  yieldValue(context, target, value);
}

export function emitStore(
  context: Context,
  parser: CoreParser,
  { children, variable }: StoreNode,
  target: Target,
): void {
  const { code, program } = context;
  const value = code.declare("value");
  context.emit(children[0]!, { ...target, value });
  const slot = slotOf(program, variable);
  code.line(
    slot
      ? `${slot} = ${value};`
      : `${program.names.helper("changeVariable")}(${argumentsFor(program, parser, "variable")}, ${value});`,
  );
  yieldValue(context, target, value);
}

/** The variables as they were at some point. Each statement is empty if there are none. */
export interface SavedVariables {
  /** An expression for the trail at that point. */
  readonly trail: string;
  /** Goes back to that point. */
  readonly restore: string;
  /** Moves that point to the present. */
  readonly update: string;
}

/** Saves all that is needed to take back what `parsers` may set. */
export function saveVariables(
  { code, program }: Context,
  parsers: readonly CoreParser[],
): SavedVariables {
  if (!program.hasVariables) return { trail: "state.trail", restore: "", update: "" };
  const slots = (program.slots ?? []).flatMap(({ setters }, index) =>
    parsers.some((parser) => setters.has(parser)) ? slotAt(program, index) : [],
  );
  const places = ["state.trail", ...slots];
  const copies = places.map((place, index) => code.declare(index ? "slot" : "trail", place));
  return {
    trail: copies[0]!,
    restore: places.map((place, index) => `${place} = ${copies[index]};`).join(" "),
    update: places.map((place, index) => `${copies[index]} = ${place};`).join(" "),
  };
}
