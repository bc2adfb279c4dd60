import type { CoreParser } from "../../core/node.js";
import { dryRunner } from "../grammar/dry-run.js";
import { inputKindOf, labelOf } from "../grammar/nodes.js";
import { TEXT } from "../../core/state.js";

/** Makes a test for the optional space and comments between tokens, which would bury a diagram. */
export function spaceFinder(): (parser: CoreParser) => boolean {
  const run = dryRunner();
  const isHidden = (parser: CoreParser): boolean => labelOf(parser)?.length === 0;
  const skipsSpaceBefore = (parser: CoreParser, others: string): boolean =>
    inputKindOf(parser) === TEXT &&
    run(parser, "") === 0 &&
    run(parser, " ") === 1 &&
    [...others].every((char) => run(parser, char) === 0 && run(parser, " " + char) === 1);
  const visible = String.fromCharCode(...Array.from({ length: 94 }, (_, index) => index + 33));

  return (parser) => {
    const { node } = parser;
    if (node.kind === "primitive") return node.name === "trivia";
    if (node.kind === "pattern") return skipsSpaceBefore(parser, visible);
    // A hidden parser may read comments too, so it is asked only about words and numbers.
    const hidden = isHidden(parser) || (node.kind === "repeat" && isHidden(node.children[0]!));
    return hidden && skipsSpaceBefore(parser, "aZ0,");
  };
}
