import { mapOffsets } from "pipeparse/combinators";
import { importGraphql } from "./example.js";

function setLocation(node, start, end) {
  node.loc = { start, end };
  return node;
}

/** The example's own locations, which end with the last token, by `mapOffsets`. */
export async function grammar(workDir) {
  const { documentWith } = await importGraphql(workDir);
  return documentWith(mapOffsets(setLocation, { trim: true }));
}
