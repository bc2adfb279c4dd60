import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { root } from "../scripts/entry-points.js";
import { readExamples } from "./examples.js";

const folder = `${root}playground/page/`;

/** The playground's files, by name. */
export async function buildPlayground(): Promise<Map<string, string>> {
  const { outputFiles } = await build({
    entryPoints: [`${folder}index.ts`],
    define: { EXAMPLES: JSON.stringify(await readExamples()) },
    bundle: true,
    // A page that is opened from the disk may not load modules.
    format: "iife",
    target: "es2022",
    minifyWhitespace: true,
    write: false,
  });
  return new Map([
    ["index.html", readFileSync(`${folder}index.html`, "utf8")],
    ["style.css", readFileSync(`${folder}style.css`, "utf8")],
    ["playground.js", outputFiles.map(({ text }) => text).join("")],
  ]);
}
