import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { parse, visit } from "graphql";
import { graphql } from "../../examples/graphql/index.js";
import { range, start, uriOf, workspaceOf } from "./client.js";

const SCALARS = ["Int", "Float", "String", "Boolean", "ID"];

const rangeOf = ({ value, loc: { startToken } }) => {
  const { line, column } = startToken;
  return range(line - 1, column - 1, line - 1, column - 1 + value.length);
};

test("in GitHub's schema, with a file for each definition, every type's use finds it", async () => {
  const schema = readFileSync("node_modules/@octokit/graphql-schema/schema.graphql", "utf8");
  const files = Object.fromEntries(
    parse(schema).definitions.map(({ loc }, index) => [index, schema.slice(loc.start, loc.end)]),
  );
  // The reference implementation says where each is.
  const definitions = new Map();
  const uses = Object.entries(files).map(([file, text]) => {
    const tree = parse(text);
    const [{ kind, name }] = tree.definitions;
    if (kind.endsWith("TypeDefinition"))
      definitions.set(name.value, { uri: uriOf(file), range: rangeOf(name) });
    const names = [];
    visit(tree, { NamedType: ({ name }) => void names.push(name) });
    return { file, names };
  });

  const client = await start(graphql, { workspace: workspaceOf(files) });
  let found = 0;
  for (const { file, names } of uses) {
    await client.open(file, files[file]);
    const answers = await Promise.all(
      names.map((name) => client.ask("definition", file, { position: rangeOf(name).start })),
    );
    expect(answers).toEqual(
      names.map(({ value }) => (SCALARS.includes(value) ? null : definitions.get(value))),
    );
    found += answers.filter(Boolean).length;
    await client.close(file);
  }
  expect(uses.length).toBeGreaterThan(1000);
  expect(found).toBeGreaterThan(5000);
  expect(client.logged).toEqual([]);
}, 300_000);
