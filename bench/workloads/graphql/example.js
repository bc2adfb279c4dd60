import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** Every export of the example, from the bundle that this run made of it. */
export const importGraphql = (workDir) => import(pathToFileURL(join(workDir, "graphql.mjs")));
