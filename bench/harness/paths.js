import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const benchDir = fileURLToPath(new URL("..", import.meta.url));
export const rootDir = join(benchDir, "..");
export const examplesDir = join(rootDir, "examples");

/** The path of an example grammar's source. */
export function exampleSource(name, folder) {
  const found = [`${name}.ts`, `${name}/index.ts`].map((f) => join(folder, f)).find(existsSync);
  if (!found) throw new Error(`there is no examples/${name}.ts or examples/${name}/index.ts`);
  return found;
}

/** Imports an example's parser from the bundle that this run made of it. */
export async function importExample(name, workDir) {
  return (await import(pathToFileURL(join(workDir, `${name}.mjs`))))[name];
}
