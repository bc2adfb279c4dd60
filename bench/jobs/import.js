import { createRequire } from "node:module";

/** Milliseconds to load some packages, as the first that a process loads. */
export async function run({ format, specifiers }) {
  const load = format === "import" ? (name) => import(name) : createRequire(import.meta.url);
  const start = performance.now();
  for (const specifier of specifiers) await load(specifier);
  return { [format]: performance.now() - start };
}
