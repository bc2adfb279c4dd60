import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openDocument } from "pipeparse/editor";
import { benchDir, importExample } from "../harness/paths.js";
import { createRandom } from "../harness/random.js";
import { median } from "../harness/stats.js";
import { inTurns, onEngine, timeOnce } from "../harness/turns.js";

/** About 100 lines. */
const SCREEN = 2500;
const EDITS = 400;

/** Milliseconds for a parse of GitHub's schema, and for what an editor asks of its document. */
export async function run({ contender, workDir }) {
  const parser = onEngine(await importExample("graphql", workDir), contender);
  const file = join(benchDir, "node_modules/@octokit/graphql-schema/schema.graphql");
  const text = readFileSync(file, "utf8");
  const [parse, open] = inTurns(
    [() => void parser.parseOrThrow(text), () => openDocument(parser, text)],
    5,
  );

  // A letter is typed at a random place, which may break the text, and is then taken out.
  const { between } = createRandom(1);
  let document = openDocument(parser, text);
  const edits = Array.from({ length: EDITS }, () => {
    const at = between(0, text.length);
    const time = timeOnce(() => {
      document = document.edit({ from: at, to: at, insert: "x" });
      return [document.errors, document.highlights(at - SCREEN / 2, at + SCREEN / 2)];
    });
    document = document.edit({ from: at, to: at + 1, insert: "" });
    return time;
  });
  if (document.errors.length || document.text !== text) throw new Error("the edits left a trace");

  const end = text.length;
  const completions = Array.from({ length: 30 }, () => {
    const typed = document.edit({ from: end, to: end, insert: "\nin" });
    return timeOnce(() => {
      if (!typed.complete(end + 3).some(({ text }) => text === "interface"))
        throw new Error("a completion is missing");
    });
  });
  return { parse, open, edit: median(edits), complete: median(completions) };
}
