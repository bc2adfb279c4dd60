import type { CoreParser } from "../core/node.js";
import { withFields } from "../core/parser.js";
import { factsOf, isLeaf } from "./table.js";

/**
 * Makes a function that copies grammars, passing each copied parser through `change`. Rules and
 * parsers made at run time are copied when they are reached. The original is never touched, so a
 * tool costs other runs nothing. A compiled parser is copied from its source.
 */
export function rebuilder(
  change: (copy: CoreParser, original: CoreParser) => CoreParser,
): (parser: CoreParser) => CoreParser {
  const copies = new WeakMap<CoreParser, CoreParser>();

  const copyOf = (parser: CoreParser): CoreParser => {
    const { node } = parser;
    if (isLeaf(parser)) return change(parser, parser);
    const children = node.children.map((child) => copies.get(child)!);
    if (node.kind === "wrapper" && (node.transparent || node.reruns)) return children[0]!;
    const later = factsOf(node).lateParts(node, rebuild);
    return change(withFields(parser, { children, ...later }), parser);
  };

  // A loop, because a pipeline may be longer than the stack is deep.
  const rebuild = (root: CoreParser): CoreParser => {
    const pending = [root];
    while (pending.length) {
      const parser = pending.at(-1)!;
      const { length } = pending;
      if (!copies.has(parser)) {
        if (!isLeaf(parser)) {
          for (const child of parser.node.children) if (!copies.has(child)) pending.push(child);
        }
        if (pending.length > length) continue;
        copies.set(parser, copyOf(parser));
      }
      pending.pop();
    }
    return copies.get(root)!;
  };
  return rebuild;
}
