import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { expect, test } from "@jest/globals";
import ts from "typescript";
import { root } from "../../../scripts/entry-points.js";

const read = (file) => readFileSync(file, "utf8");

test("a new kind is a compile error at just the places that the manual lists", () => {
  const { config } = ts.readConfigFile(root + "tsconfig.src.json", read);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) =>
    file.endsWith("src/core/node.ts")
      ? read(file).replace(
          "extends LeafKinds {",
          '$& added: NodeBase & { readonly kind: "added" };',
        )
      : readFile(file);
  const errors = ts.createProgram(fileNames, options, host).getSemanticDiagnostics();
  const places = new Set(
    errors.map(({ file }) => relative(root, file.fileName).replaceAll("\\", "/")),
  );

  const section = read(root + "docs/architecture.md").split("## Adding a kind")[1];
  const listed = [...section.matchAll(/^\| `(src\/.*?)`/gm)].map(([, file]) => file);
  expect([...places].sort()).toEqual(listed.sort());
  expect(listed.length).toBeLessThanOrEqual(9);
  // The table of facts is one place, in four files.
  expect(listed.filter((file) => !file.startsWith("src/analysis/")).length).toBeLessThanOrEqual(5);
});
