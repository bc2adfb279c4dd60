import { mapSpan } from "pipeparse/combinators";
import { importGraphql } from "./example.js";

/** The example with no `trim`, to show what that costs. */
export async function grammar(workDir) {
  const { documentWith, setLocation } = await importGraphql(workDir);
  return documentWith(mapSpan(setLocation));
}
