import { mkdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { root } from "../entry-points.js";

const folder = `${root}.cache/size`;

/** A program that ends by printing `value.parse(…)`, changed to run that parser precompiled. */
export async function precompiledProgram(program) {
  const { precompile } = await import("pipeparse/compile");
  const [grammar, use] = program.split("console.log(value");
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/grammar.js`, `${grammar}export { value };`);
  const { value } = await import(pathToFileURL(`${folder}/grammar.js`));
  writeFileSync(`${folder}/code.js`, precompile(value));
  return `import { precompiled } from "pipeparse/precompiled";
import code from ${JSON.stringify(`${folder}/code.js`)};
${grammar}console.log(value.pipe(precompiled(code))${use}`;
}
