import type { Kernel, Node } from "../../core/node.js";
import { define } from "../../core/parser.js";
import { isLeaf } from "./nodes.js";

/** The same kind of parser, with some of its description changed. */
export function withFields(parser: Kernel, fields: object): Kernel {
  return define({ ...parser.node, ...fields } as Node, parser.link as never);
}

/**
 * Makes a function that copies grammars, passing each copied parser through `change`. Rules and
 * parsers made at run time are copied when they are reached. The original is never touched, so a
 * tool costs other runs nothing. A compiled parser is copied from its source.
 */
export function rebuilder(
  change: (copy: Kernel, original: Kernel) => Kernel,
): (parser: Kernel) => Kernel {
  const copies = new WeakMap<Kernel, Kernel>();

  const copyOf = (parser: Kernel): Kernel => {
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
  const rebuild = (root: Kernel): Kernel => {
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
