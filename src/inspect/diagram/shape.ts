/** A rule of the grammar as it is shown. */
export interface Production {
  name: string;
  shape: Shape;
}

/** What a parser reads, without how it makes its value. EBNF and diagrams are both drawn from it. */
export type Shape =
  | {
      readonly type: "terminal";
      /** "special" is anything that only words can describe. */
      readonly style: "literal" | "pattern" | "special";
      readonly text: string;
      /** A plainer name for a pattern. */
      readonly label?: string | undefined;
    }
  | { readonly type: "reference"; readonly to: Production }
  | { readonly type: "sequence" | "choice"; readonly items: readonly Shape[] }
  | { readonly type: "optional"; readonly item: Shape }
  | {
      readonly type: "loop";
      readonly item: Shape;
      readonly separator?: Shape | undefined;
      /** At least 1: a loop that may be skipped is inside an "optional". */
      readonly min: number;
      readonly max: number;
    }
  | {
      readonly type: "group";
      readonly role:
        | "followed by"
        | "not followed by"
        | "read again as"
        | "that many times"
        | "in that many bytes"
        | "at that offset"
        | "in bits";
      readonly item: Shape;
    };

export function special(text: string): Shape {
  return { type: "terminal", style: "special", text };
}

export function isEmpty(shape: Shape): boolean {
  return shape.type === "sequence" && !shape.items.length;
}

const NO_MATCH = "no match";

function isImpossible(shape: Shape): boolean {
  return shape.type === "terminal" && shape.text === NO_MATCH;
}

function join(type: "sequence" | "choice", parts: readonly Shape[]): Shape {
  const items = parts.flatMap((part) => (part.type === type ? part.items : [part]));
  return items.length === 1 ? items[0]! : { type, items };
}

export function sequence(...parts: readonly Shape[]): Shape {
  return parts.find(isImpossible) ?? join("sequence", parts);
}

export function optional(item: Shape): Shape {
  return isEmpty(item) || item.type === "optional" ? item : { type: "optional", item };
}

/** An alternative that ends in `fail` is there for its error, and adds nothing to the language. */
export function choice(options: readonly Shape[]): Shape {
  const parts = options.filter((option) => !isImpossible(option));
  if (!parts.length) return special(NO_MATCH);
  if (parts.length > 1 && isEmpty(parts.at(-1)!)) return optional(choice(parts.slice(0, -1)));
  return join("choice", parts);
}

export function loop(item: Shape, min: number, max: number, separator?: Shape): Shape {
  if (separator && isEmpty(separator)) separator = undefined;
  if (!max || (isEmpty(item) && !separator)) return sequence();
  const some: Shape = max > 1 ? { type: "loop", item, separator, min: min || 1, max } : item;
  return min ? some : optional(some);
}

/** Roughly how many characters it takes to show. */
export function weightOf(shape: Shape): number {
  if ("items" in shape) return shape.items.reduce((sum, item) => sum + weightOf(item), 0);
  if (shape.type === "terminal") return (shape.label ?? shape.text).length + 4;
  if (shape.type === "reference") return 12;
  const separator = shape.type === "loop" && shape.separator;
  return weightOf(shape.item) + 4 + (separator ? weightOf(separator) : 0);
}
