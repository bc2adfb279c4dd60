import { demand } from "../core/errors.js";

/** The source of a pattern for one digit. */
export function digitClass(base: number): string {
  demand(
    Number.isInteger(base) && base >= 2 && base <= 36,
    "a base must be a whole number from 2 to 36",
  );
  const last = (base - 1).toString(base);
  return base <= 10 ? `[0-${last}]` : `[0-9a-${last}A-${last.toUpperCase()}]`;
}

/** "digit", "hexadecimal digit", "base-5 integer" and so on. */
export function digitName(base: number, noun: string): string {
  if (base === 10) return noun;
  return `${{ 2: "binary", 8: "octal", 16: "hexadecimal" }[base] ?? `base-${base}`} ${noun}`;
}
