import { escapeInvisible } from "../../core/quote.js";

/** A name as one word that is not yet among those `used`, to which it is added. */
export function uniqueName(wanted: string, used: Set<string>): string {
  const base = escapeInvisible(wanted).replace(/\s+/g, "_");
  let name = base;
  for (let count = 2; used.has(name); count++) name = `${base}_${count}`;
  used.add(name);
  return name;
}
