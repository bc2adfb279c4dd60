// What it costs to read the tree of a long document after a key, against a parse of it.
import type { SyntaxDocument, SyntaxNode } from "pipeparse/editor";
import { placesIn } from "./keys.js";
import { LANGUAGES, openClean } from "./languages.js";
import type { Options } from "./options.js";
import { SCENES, type Scene } from "./scenes.js";
import { printTable } from "./table.js";
import { medianTime } from "./timing.js";

const ROUNDS = 61;
const HALF_SCREEN = 30;

function countNodes(node: SyntaxNode): number {
  let count = 1;
  for (const child of node.children) count += countNodes(child);
  return count;
}

function rowOf(scene: Scene, options: Options): string[] {
  const { name, grammar } = LANGUAGES[scene.language];
  const [place] = placesIn(scene.text(options), scene, grammar);
  const { text, offset } = place!;
  let document = openClean(grammar, text);
  const nodes = countNodes(document.root);
  const { line } = document.positionAt(offset);
  const [from, to] = [-HALF_SCREEN, HALF_SCREEN].map((lines) =>
    document.offsetAt({ line: line + lines, column: 1 }),
  );
  // The rule of the first token below the cursor.
  const rule = document.nodeAt(offset + text.slice(offset).search(/\S/)).parent!.name;

  // A space is typed and taken out in turn, and only what follows the edit is timed.
  const timeAfterKeys = (read: (edited: SyntaxDocument) => unknown): number => {
    const times = Array.from({ length: 2 * ROUNDS }, (_, round) => {
      document = document.edit({
        from: offset,
        to: offset + (round % 2),
        insert: round % 2 ? "" : " ",
      });
      return medianTime(1, () => read(document));
    });
    return times.sort((a, b) => a - b)[ROUNDS]!;
  };
  const parse = medianTime(ROUNDS, () => grammar.parseOrThrow(text));
  const times = [
    timeAfterKeys(({ root }) => countNodes(root)),
    timeAfterKeys((edited) => edited.find(rule, from, to)),
  ];
  const title = scene.note ? `${name}, ${scene.note}` : name;
  return [
    title,
    String(nodes),
    `${parse.toFixed(1)} ms`,
    ...times.map((time) => `${(time / parse).toFixed(3)}×`),
  ];
}

export function reportWalking(options: Options): void {
  const scenes = SCENES.filter(({ language }) => options.languages.includes(language));
  printTable(
    ["After a key in 5,000 lines", "Nodes", "A parse", "A full walk", "`find` in a screen"],
    scenes.map((scene) => rowOf(scene, options)),
  );
}
