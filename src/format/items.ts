import { quote } from "../core/quote.js";
import { drawLine } from "./line.js";
import type { Excerpt } from "./rows.js";

const MAX_ENTRIES = 4;

function brief(value: unknown): string {
  if (typeof value === "string") return quote(value.slice(0, 200));
  if (Array.isArray(value)) return "[…]";
  return Object(value) === value ? "{…}" : String(value);
}

/** A token as its kind and text, and any other item one level deep. */
function preview(item: unknown): string {
  if (typeof item !== "object" || !item) return brief(item);
  const { kind, text } = item as { kind?: unknown; text?: unknown };
  if (typeof kind === "string" && typeof text === "string") return `${kind} ${brief(text)}`;
  const parts = Array.isArray(item)
    ? item.slice(0, MAX_ENTRIES + 1).map(brief)
    : Object.entries(item).map(([key, value]) => `${key}: ${brief(value)}`);
  if (parts.length > MAX_ENTRIES) parts.splice(MAX_ENTRIES, Infinity, "…");
  return Array.isArray(item) ? `[${parts.join(", ")}]` : `{ ${parts.join(", ")} }`;
}

/** One item a row, with its index in the gutter. */
export function itemsExcerpt(items: readonly unknown[], start: number, end: number): Excerpt {
  const last = Math.max(start, end - 1);
  return {
    first: start,
    last,
    row(index) {
      if (index > last && index >= items.length) return undefined;
      const text = index < items.length ? preview(items[index]) : "";
      const marked = index >= start && index <= last;
      return {
        label: String(index),
        ...drawLine(text, 0, text.length, marked ? [0, text.length] : undefined),
      };
    },
  };
}
