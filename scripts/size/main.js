// Checks what the built package adds to a user's bundle. --files lists each source file's share.
import { existsSync, readFileSync } from "node:fs";
import { entryPoints, root } from "../entry-points.js";
import { additions, basics } from "./additions.js";
import { buildMapped, bytesBySource, gzippedSize, leftovers } from "./bundle.js";
import { precompiledProgram } from "./precompiled.js";

// Alarms against accidents, such as a feature that every program starts to pay for.
const limits = { tiny: 3800, json: 7550, precompiled: 13_000 };

/** What only its users may pay for: an export that brings it in, and its source files. */
const features = [
  { name: "memo", from: "pipeparse/combinators", files: /\/memo\b/ },
  // Its `label.ts` is the part of `label` that looks for a table.
  { name: "precedence", from: "pipeparse/combinators", files: /\/precedence\/(?!label\.ts)/ },
  { name: "recover", from: "pipeparse/combinators", files: /\/recover/ },
  // Its `variables.ts` is two keys, which whatever parses another input must hide.
  { name: "block", from: "pipeparse/combinators", files: /\/block\/(?!variables\.ts)/ },
  { name: "variable", from: "pipeparse", files: /\/(variable|scoped)\.ts/ },
  { name: "compile", from: "pipeparse/compile", files: /^src\/compile\// },
  { name: "writer", from: "pipeparse/write", files: /^src\/write\// },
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

const isIn = (paths, file) => paths.some((path) => `${file}/`.startsWith(`src/${path}/`));

function checkFolders(name, sources, { holds = [], never = [] } = {}) {
  const strays = matching(sources, /^src\//).filter(
    (file) => !isIn([...basics, ...holds], file) || isIn(never, file),
  );
  if (strays.length > 0) report(false, `${name}: code that it cannot run: ${strays.join(", ")}`);
  // A list that names what is not there has gone stale.
  const absent = [
    ...holds.filter((path) => !sources.some(([file]) => isIn([path], file))),
    ...never.filter((path) => !existsSync(`${root}src/${path}`)),
  ];
  if (absent.length > 0) report(false, `${name}: listed but not found: ${absent.join(", ")}`);
}

function listFiles(sources) {
  if (!process.argv.includes("--files")) return;
  for (const [file, bytes] of sources) console.log(`${String(bytes).padStart(10)} ${file}`);
}

const readProgram = (name) => readFileSync(new URL(`programs/${name}.js`, import.meta.url), "utf8");

await buildMapped();

for (const name of ["tiny", "json"]) {
  const limit = limits[name];
  const program = readProgram(name);
  const size = await gzippedSize(program);
  report(size <= limit, `${name}: ${size} bytes minified and gzipped (limit ${limit})`);
  const sources = await checkNoFeatures(name, program);
  checkFolders(name, sources);
  listFiles(sources);
}

const json = readProgram("json");
const jsonSize = await gzippedSize(json);
for (const addition of additions) {
  const { name, from, limit } = addition;
  const program = `${json}\nexport { ${name} } from "${from}";`;
  const added = (await gzippedSize(program)) - jsonSize;
  const row = `${name.padEnd(15)} ${from.padEnd(22)} adds ${String(added).padStart(5)} bytes to json`;
  report(added <= (limit ?? Infinity), limit ? `${row} (limit ${limit})` : row);
  const sources = await bytesBySource(program);
  checkFolders(name, sources, addition);
  listFiles(sources);
}

const ahead = await precompiledProgram(json);
const aheadSize = await gzippedSize(ahead);
report(
  aheadSize <= limits.precompiled,
  `json, precompiled: ${aheadSize} bytes minified and gzipped (limit ${limits.precompiled})`,
);
const aheadSources = await bytesBySource(ahead);
checkFolders(
  "json, precompiled",
  aheadSources,
  additions.find(({ name }) => name === "precompiled"),
);
listFiles(aheadSources);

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
