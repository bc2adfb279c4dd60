import { lint } from "pipeparse/inspect";
import { examples } from "../../../examples/cli/examples.js";
import { query } from "../../../examples/query/index.js";

test.each([...examples, { name: "query", parser: query }])("$name has no finding", ({ parser }) => {
  expect(lint(parser, { strict: true })).toEqual([]);
});
