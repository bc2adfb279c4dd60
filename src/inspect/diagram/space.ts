import { inputKindOf } from "../../analysis/input-kind.js";
import { labelOf } from "../../analysis/names.js";
import type { CoreParser } from "../../core/node.js";
import { TEXT } from "../../core/state.js";
import { dryRunner } from "../grammar/dry-run.js";

/** Makes a test for the optional space and comments between tokens, which would bury a diagram. */
export function spaceFinder(grammar: Iterable<CoreParser>): (parser: CoreParser) => boolean {
  const run = dryRunner();
  const skipped = new Set<CoreParser>();
  for (const { node } of grammar)
    if (node.kind === "sequence" && node.lexeme) skipped.add(node.children[1]!);
  const isHidden = (parser: CoreParser): boolean => labelOf(parser)?.length === 0;
  const skipsSpaceBefore = (parser: CoreParser, others: string): boolean =>
    inputKindOf(parser) === TEXT &&
    run(parser, "") === 0 &&
    run(parser, " ") === 1 &&
    [...others].every((char) => run(parser, char) === 0 && run(parser, " " + char) === 1);
  const visible = String.fromCharCode(...Array.from({ length: 94 }, (_, index) => index + 33));

  return (parser) => {
    const { node } = parser;
    // What a `lexeme` skips is space wherever it stands, unless it is required there.
    if (skipped.has(parser) && inputKindOf(parser) === TEXT && run(parser, "") === 0) return true;
    if (node.kind === "primitive") return node.role === "space";
    if (node.kind === "pattern") return skipsSpaceBefore(parser, visible);
    // A hidden parser may read comments too, so it is asked only about words and numbers.
    const hidden = isHidden(parser) || (node.kind === "repeat" && isHidden(node.children[0]!));
    return hidden && skipsSpaceBefore(parser, "aZ0,");
  };
}
