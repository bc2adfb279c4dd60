import assert from "node:assert";
import { openDocument } from "pipeparse/editor";
import { Document } from "../../src/editor/document.js";
import { Snapshot } from "../../src/editing/snapshot.js";
import { OutcomeTree } from "../../src/editing/outcome-tree.js";
import { Rope } from "../../src/editing/rope.js";

/** A document that keeps even the shortest match, in pieces of a few characters. */
export const openFinely = (parser, text, grain = 1, options = {}) =>
  new Document(new Snapshot({ parser, ...options }, Rope.of(text, 7), OutcomeTree.empty(grain)));

/** A tree on one line: `Pair(key " " "=")`. Other leaves than tokens and space show their kind. */
export function show(document, node = document.root) {
  const text = JSON.stringify(document.text.slice(node.from, node.to));
  if (node.missing) return `missing:${node.name}`;
  if (node.kind === "rule")
    return `${node.name}(${node.children.map((child) => show(document, child)).join(" ")})`;
  return node.kind === "token" || node.kind === "space" ? text : `${node.kind}:${text}`;
}

export const styled = (document, ...range) =>
  document
    .highlights(...range)
    .map(({ from, to, style }) => `${document.text.slice(from, to)}:${style}`);

const brief = ({ kind, name, from, to }) => `${kind} ${name} ${from}-${to}`;

function pathOf(node) {
  return node ? `${pathOf(node.parent)}/${brief(node)}` : "";
}

/** Each node in order, having checked that the tree is well made and covers the text. */
export function nodesOf({ root, text }) {
  const all = [];
  const visit = (node) => {
    all.push(node);
    if (node.kind !== "rule") {
      assert.equal(
        node.from === node.to,
        node.missing === true,
        `${pathOf(node)} has the wrong width`,
      );
      return assert.ok(
        !node.children.length && (!node.missing || (node.kind === "error" && node.name)),
      );
    }
    let at = node.from;
    for (const child of node.children) {
      assert.ok(child.from === at && child.parent === node, `${pathOf(child)} is out of place`);
      visit(child);
      at = child.to;
    }
    assert.equal(at, node.to);
    for (const edge of node.parent ? [node.children[0], node.children.at(-1)] : [])
      assert.ok(edge.kind !== "space" && edge.kind !== "comment", `${pathOf(edge)} is at an edge`);
  };
  assert.deepEqual([root.from, root.to], [0, text.length]);
  visit(root);
  return all;
}

export const snapshot = (document) =>
  JSON.stringify([
    document.text,
    nodesOf(document).map(brief),
    document.errors,
    document.warnings,
    document.highlights(),
  ]);

const same = (actual, expected, what) =>
  assert.equal(JSON.stringify(actual), JSON.stringify(expected), what);

/** All that is promised of a document, whatever edits led to it. `offset` is where it is first asked. */
export function checkDocument(document, parser, text, offset, options = {}) {
  const end = Math.min(offset + 9, text.length);
  const near = { leaf: document.nodeAt(offset), highlights: document.highlights(offset, end) };
  const nodes = nodesOf(document);
  assert.equal(document.text, text);
  assert.ok(nodes.includes(near.leaf), `${pathOf(near.leaf)} is not in the tree`);
  same(
    near.highlights,
    document.highlights().filter(({ from, to }) => from < end && to > offset && offset < end),
    "the highlights of a range differ from those of the whole",
  );
  const result = parser.parse(text, options);
  const unmended = (error) =>
    error && { ...error, fix: undefined, related: undefined, hole: undefined };
  assert.deepStrictEqual(unmended(document.errors[0]), unmended(result.error));
  if (!result.ok) return false;
  same(document.warnings, result.warnings ?? [], "the warnings differ from those of parse");
  assert.equal(snapshot(document), snapshot(openDocument(parser, text, options)));
  return true;
}

export const applied = (text, { from, to, insert }) =>
  text.slice(0, from) + insert + text.slice(to);

/** An edit that is made of the text's own parts, so that it often leaves the text valid. */
export function randomEdit(dice, text, source = text) {
  const from = dice.int(0, text.length);
  const to = Math.min(text.length, from + dice.pick([0, 0, 1, 1, 2, 5, 20]));
  const start = dice.int(0, source.length);
  return { from, to, insert: source.slice(start, start + dice.pick([0, 1, 1, 2, 6, 20])) };
}

export const undoing = (text, { from, to, insert }) => ({
  from,
  to: from + insert.length,
  insert: text.slice(from, to),
});
