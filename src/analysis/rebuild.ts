import type { CoreParser, Node } from "../core/node.js";
import { define } from "../core/parser.js";
import { isLeaf } from "../inspect/grammar/nodes.js";

/** The same kind of parser, with some of its description changed. */
export function withFields(parser: CoreParser, fields: object): CoreParser {
  return define({ ...parser.node, ...fields } as Node, parser.link as never);
}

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
    if (node.kind === "wrapper" && node.name === "compile") return children[0]!;
    const later =
      node.kind === "rule"
        ? { target: () => rebuild(node.target()) }
        : node.kind === "dynamic"
          ? { adopt: (made: unknown) => rebuild(node.adopt(made)) }
          : {};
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
