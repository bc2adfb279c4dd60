import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bothEngines } from "../../harness/names.js";
import { benchDir } from "../../harness/paths.js";

const schemaPath = join(benchDir, "node_modules/@octokit/graphql-schema/schema.graphql");

export const graphql = {
  name: "graphql",
  title: "GraphQL",
  reads: "text",
  example: "graphql",
  source: () => "GitHub's schema",
  inputs: () => [{ name: "schema", data: readFileSync(schemaPath, "utf8") }],
  contenders: [
    ...bothEngines(),
    ...bothEngines("pipeparse-plain-spans"),
    ...bothEngines("pipeparse-trimmed-spans"),
    ...bothEngines("pipeparse-offsets"),
    "graphql-js",
  ],
};
