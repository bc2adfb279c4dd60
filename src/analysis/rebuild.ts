import type { CoreParser } from "../core/node.js";
import { withFields } from "../core/parser.js";
import { isLeaf, structureOf, type Change } from "./structure.js";

/**
 * Makes a function that copies grammars, passing each copied parser through `change`. Rules and
 * parsers made at run time are copied when they are reached. The original is never touched, so a
 * tool costs other runs nothing. A compiled parser is copied from its source.
 */
export function rebuilder(change: Change): (parser: CoreParser) => CoreParser {
  const copies = new WeakMap<CoreParser, CoreParser>();

  const copyOf = (parser: CoreParser): CoreParser => {
    const { node } = parser;
    if (isLeaf(parser)) return change(parser, parser);
    const children = node.children.map((child) => copies.get(child)!);
    const structure = structureOf(node);
    if (structure.isOmitted?.(node)) return children[0]!;
    const later = structure.lateParts?.(node, rebuild);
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

/** What else a copy of a grammar is to do. Each function gives the parser to use in a copy's place. */
export interface Instruments {
  /** For each child of a parser, before that is linked to it. */
  part(copy: CoreParser, parent: CoreParser, index: number): CoreParser;
  /** For each parser. */
  whole: Change;
}

/** A `rebuilder` that puts instruments around what `change` is given and gives. */
export function instrumented(
  instruments: Instruments,
  change: Change = (copy) => copy,
): (parser: CoreParser) => CoreParser {
  return rebuilder((copy, original) => {
    if (!isLeaf(original)) {
      const children = copy.node.children.map((child, i) => instruments.part(child, original, i));
      copy = withFields(copy, { children });
    }
    return instruments.whole(change(copy, original), original);
  });
}
