// A seeded part of what all.ts runs.
import { join } from "node:path";
import { supervise } from "./supervise.js";

const seed = Number(process.env.PROPERTY_SEED ?? 1);

test.each([
  ["prismjs", 80],
  ["highlight.js", 80],
  ["counted", 80],
  ["unusual", 16],
  ["largest", 3],
])("patterns of the suite %s match as the engine says, and none hangs", async (suite, count) => {
  const { matched, differences } = await supervise(join(__dirname, "../.."), suite, {
    seed,
    count,
  });
  expect(differences).toEqual([]);
  expect(matched).toBeGreaterThan(count / 2);
});
