// Checks what the built package adds to a user's bundle. --files lists each source file's share.
import { readFileSync } from "node:fs";
import { entryPoints } from "../entry-points.js";
import { buildMapped, bytesBySource, gzippedSize, leftovers } from "./bundle.js";

// Alarms against accidents, such as a feature that every program starts to pay for.
const limits = { tiny: 3700, json: 7500 };

/** What only its users may pay for: an export that brings it in, and its source files. */
const features = [
  { name: "memo", from: "pipeparse/combinators", files: /\/memo\b/ },
  { name: "precedence", from: "pipeparse/combinators", files: /\/precedence\b/ },
  { name: "recover", from: "pipeparse/combinators", files: /\/recover/ },
  { name: "block", from: "pipeparse/combinators", files: /\/block\b/ },
  { name: "variable", from: "pipeparse", files: /\/(variable|scoped)\.ts/ },
  { name: "compile", from: "pipeparse/compile", files: /^src\/compile\// },
  { name: "trace", from: "pipeparse/inspect", files: /^src\/inspect\// },
];

function report(ok, text) {
  console.log(`${ok ? "ok  " : "FAIL"} ${text}`);
  if (!ok) process.exitCode = 1;
}

const matching = (sources, files) =>
  sources.map(([file]) => file).filter((file) => files.test(file));

async function checkNoFeatures(name, program) {
  const sources = await bytesBySource(program);
  const unused = features.flatMap(({ files }) => matching(sources, files));
  report(unused.length === 0, `${name}: code of unused features: ${unused.join(", ") || "none"}`);
  return sources;
}

await buildMapped();

for (const [name, limit] of Object.entries(limits)) {
  const program = readFileSync(new URL(`programs/${name}.js`, import.meta.url), "utf8");
  const size = await gzippedSize(program);
  report(size <= limit, `${name}: ${size} bytes minified and gzipped (limit ${limit})`);
  const sources = await checkNoFeatures(name, program);
  if (process.argv.includes("--files")) {
    for (const [file, bytes] of sources) console.log(`${String(bytes).padStart(10)} ${file}`);
  }
}

// The grammar whose speed the benchmark measures, so that a speed and a size can be cited together.
const example = 'import { json } from "./examples/json.ts";';
const examplePrograms = {
  "examples/json.ts": `${example} console.log(json.parse("[]"));`,
  "examples/json.ts, compiled": `${example} import { compile } from "pipeparse/compile";
    console.log(json.pipe(compile()).parse("[]"));`,
};
for (const [name, program] of Object.entries(examplePrograms)) {
  console.log(`     ${name}: ${await gzippedSize(program)} bytes minified and gzipped`);
}

const partOfFeature =
  /^(memo|precedence|(pre|post)fix|infix.*|recover|block|aligned|variable|scoped)$/;
for (const specifier of ["pipeparse", "pipeparse/combinators"]) {
  const names = Object.keys(await import(specifier)).filter((name) => !partOfFeature.test(name));
  await checkNoFeatures(`the rest of ${specifier}`, `export { ${names} } from "${specifier}";`);
}

for (const { specifier } of entryPoints) {
  const kept = Object.entries(await leftovers(specifier)).filter(([, code]) => code);
  const what = kept.map(([bundler, code]) => `\n--- under ${bundler}:\n${code.slice(0, 1000)}`);
  report(kept.length === 0, `a bare import of ${specifier} leaves ${what.join("") || "nothing"}`);
}

// If a feature's files were renamed, the check above would pass without looking at anything.
for (const { name, from, files } of features) {
  const found = matching(await bytesBySource(`export { ${name} } from "${from}";`), files);
  report(found.length > 0, `the code of ${name} is found in a program that uses it`);
}
