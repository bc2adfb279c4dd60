import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { entryPoints, root } from "../../scripts/entry-points.js";
import { devTool, expectedReport, folder, node, project, run, tarball } from "./support.js";

const expected = expectedReport({ generated: true });

function worksIn(cwd) {
  test.each(["import.mjs", "require.cjs", "dynamic-import.cjs"])("%s", (program) => {
    expect(JSON.parse(node([program], cwd))).toEqual(expected);
  });

  test("npx pipeparse", () => {
    writeFileSync(join(cwd, "number.cjs"), 'module.exports = require("pipeparse").integer();');
    writeFileSync(join(cwd, "number.txt"), "12");
    expect(run("npx", ["--no", "pipeparse", "parse", "number.cjs", "number.txt"], cwd)).toBe(
      "12\n",
    );
  });
}

describe("the tarball", () => {
  worksIn(project);

  test("holds the whole manual", () => {
    const manualIn = (base) => readdirSync(join(base, "docs"), { recursive: true }).sort();
    expect(manualIn(join(project, "node_modules/pipeparse"))).toEqual(manualIn(root));
  });

  test("holds every file that its manual links to", () => {
    const base = join(project, "node_modules/pipeparse");
    const pages = readdirSync(base, { recursive: true }).filter((file) => file.endsWith(".md"));
    const links = pages.flatMap((page) =>
      Array.from(
        readFileSync(join(base, page), "utf8").matchAll(/\]\((?!https?:|#)([\w./-]+)/g),
        ([, to]) => join(dirname(page), to),
      ),
    );
    expect(links).toContain("examples/json.ts");
    expect(links.filter((file) => !existsSync(join(base, file)))).toEqual([]);
  });

  test("passes publint", () => {
    expect(run(devTool(".bin/publint"), ["run", tarball, "--strict"])).toContain("All good");
  });

  test("passes are-the-types-wrong", () => {
    expect(run(devTool(".bin/attw"), [tarball, "--no-definitely-typed"])).toContain("No problems");
  });

  test("exports the entry points that are built, and depends on nothing", () => {
    const manifest = JSON.parse(node(["-p", 'JSON.stringify(require("pipeparse/package.json"))']));
    expect(Object.keys(manifest.exports).map((path) => path.replace(".", "pipeparse"))).toEqual([
      ...entryPoints.map(({ specifier }) => specifier),
      "pipeparse/package.json",
    ]);
    const isRequired = (name) => !manifest.peerDependenciesMeta[name]?.optional;
    expect({ ...manifest.dependencies, ...manifest.optionalDependencies }).toEqual({});
    expect(Object.keys(manifest.peerDependencies).filter(isRequired)).toEqual([]);
  });
});

describe("a git URL of the last commit", () => {
  const cwd = join(folder, "from-git");
  beforeAll(() => {
    cpSync(join(root, "test/package/consumer"), cwd, { recursive: true });
    run("npm", ["install", `git+${pathToFileURL(root)}`, "--no-audit", "--loglevel=error"], cwd);
  });
  worksIn(cwd);

  test("brings no other package", () => {
    expect(readdirSync(join(cwd, "node_modules")).sort()).toEqual([
      ".bin",
      ".package-lock.json",
      "pipeparse",
    ]);
  });
});

describe.each(entryPoints)("$specifier", ({ specifier }) => {
  test("as ESM works with the others as CommonJS", () => {
    expect(JSON.parse(node(["mixed.cjs", specifier]))).toEqual(expected);
  });

  test("as CommonJS works with the others as ESM", () => {
    expect(JSON.parse(node(["mixed.cjs", specifier, "--reverse"]))).toEqual(expected);
  });
});
