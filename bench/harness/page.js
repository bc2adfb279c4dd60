import { readFileSync, writeFileSync } from "node:fs";

const BLOCK = /(<!-- bench: ([\w -]+) -->\n\n).+(?:\n.+)*/g;

/** Replaces the block under each `<!-- bench: ID -->` of a Markdown page, if the run made that one. */
export function updatePage(file, blocks) {
  const kept = [];
  const page = readFileSync(file, "utf8").replace(BLOCK, (old, marker, id) => {
    if (blocks.has(id)) return marker + blocks.get(id);
    kept.push(id);
    return old;
  });
  writeFileSync(file, page);
  console.log(`\nUpdated ${file}${kept.length > 0 ? `, apart from: ${kept.join(", ")}` : ""}.`);
}
