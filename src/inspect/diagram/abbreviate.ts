import { uniqueName } from "./names.js";
import { weightOf, type Production, type Shape } from "./shape.js";

const MAX_PATTERN = 16;
const MAX_ITEM = 60;

/**
 * Adds rules for what would make EBNF hard to read: long patterns that have a label, and large
 * items of separated lists, which the notation has to write twice.
 */
export function abbreviate(rules: readonly Production[]): Production[] {
  const used = new Set(rules.map(({ name }) => name));
  const added = new Map<Shape | string, Production>();

  const refer = (key: Shape | string, name: string, make: () => Shape): Shape => {
    if (!added.has(key)) {
      const shape = make();
      added.set(key, { name: uniqueName(name, used), shape });
    }
    return { type: "reference", to: added.get(key)! };
  };

  const shorten = (shape: Shape, owner: string): Shape => {
    const ofPart = (part: Shape): Shape => shorten(part, owner);
    if (shape.type === "terminal") {
      const { label, text } = shape;
      const worthy = label && /^\p{L}[\p{L}\d _-]*$/u.test(label) && text.length > MAX_PATTERN;
      return worthy ? refer(`${label} ${text}`, label, () => shape) : shape;
    }
    if (shape.type === "reference") return shape;
    if ("items" in shape) return { ...shape, items: shape.items.map(ofPart) };
    const { item } = shape;
    if (shape.type !== "loop" || !shape.separator) return { ...shape, item: ofPart(item) };
    const large =
      item.type !== "terminal" && item.type !== "reference" && weightOf(item) > MAX_ITEM;
    return {
      ...shape,
      item: large ? refer(item, owner + "_item", () => ofPart(item)) : ofPart(item),
      separator: ofPart(shape.separator),
    };
  };

  const shortened = rules.map(({ name, shape }) => ({
    name,
    shape: shape.type === "terminal" ? shape : shorten(shape, name),
  }));
  return [...shortened, ...added.values()];
}
