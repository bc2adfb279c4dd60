import { createRandom } from "../../harness/random.js";

/** Lines of 15 characters, in which a setting's value is a number or its own name. */
export function generate() {
  const { between, chance, list, pick } = createRandom(0xfd7046c5);
  return list(1000, () => {
    const name = pick(["height", "margin", "offset", "secure", "weight"]);
    const value = chance(0.3) ? name : String(between(100_000, 999_999));
    return { line: `${name}: ${value};`, setting: { name, value } };
  });
}
