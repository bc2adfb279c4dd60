import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const declaredIn = (source) =>
  [...source.matchAll(/interface (?:Leaf)?Kinds\b[^{]*\{([^}]*)\}/g)].flatMap(([, members]) =>
    [...members.matchAll(/^\s*(\w+):/gm)].map(([, kind]) => kind),
  );

/** Every kind of node that a file of `src` adds to `Kinds` or `LeafKinds`. */
export const KINDS = readdirSync("src", { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .flatMap((file) => declaredIn(readFileSync(join("src", file), "utf8")))
  .sort();
