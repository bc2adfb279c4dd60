// What must hold of search, documents, repair, names and writers on any input.
import assert from "node:assert/strict";
import { GrammarError, ParseError, search } from "pipeparse";
import { namesOf, openDocument } from "pipeparse/editor";
import { writer, WriteError } from "pipeparse/write";

/** Gives what `action` does, or nothing if it throws an error of that class. */
function unless(Class, action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Class)) throw error;
  }
}

function checkSearch(parser, input): void {
  let end = 0;
  for (const { from, to } of search(parser, input)) {
    assert(end <= from && from < to && to <= input.length, "matches overlap, or are empty");
    end = to;
  }
}

const leavesOf = (node) => (node.children.length ? node.children.flatMap(leavesOf) : [node]);

function checkDocument(parser, text: string, { ok }): void {
  const middle = text.length >> 1;
  const document = openDocument(parser, text.slice(0, middle) + text.slice(middle + 1)).edit({
    from: middle,
    to: middle,
    insert: text.slice(middle, middle + 1),
  });
  assert.equal(document.errors.length === 0, ok, "the document disagrees with parse");
  const kept = leavesOf(document.root).map((leaf) => leaf.text);
  assert.equal(kept.join(""), text, "the tree has lost text");
  const { declarations, unresolved } = namesOf(document);
  for (const { from, to } of [...declarations, ...unresolved])
    assert(0 <= from && from <= to && to <= text.length, "a name is outside the text");
}

/** Makes a function that throws if a tool goes wrong on an input. `show` makes values comparable. */
export function toolChecker(parser, show) {
  const write = unless(GrammarError, () => parser.pipe(writer()));
  return (input) => {
    const result = parser.parse(input);
    if (result.error?.kind === "limit") return;
    // A try at each offset may read all the rest.
    unless(ParseError, () => checkSearch(parser, input.slice(0, 200)));
    if (typeof input === "string") checkDocument(parser, input, result);
    const output = result.ok && write ? unless(WriteError, () => write(result.value)) : undefined;
    if (output !== undefined)
      assert.equal(
        show(parser.parseOrThrow(output)),
        show(result.value),
        "it reads back otherwise",
      );
  };
}
