// GraphQL: operations, fragments, the type system and its extensions. The tree is that of
// graphql-js, with `loc` as two offsets.
import type { Parser, Span } from "pipeparse";
import { mapSpan } from "pipeparse/combinators";
import { documentWith } from "./document.js";
import type { Document, Located } from "./tree.js";

export { documentWith };
export type * from "./tree.js";

/** Each match makes a new node, so it is safe to change. */
export function setLocation<T extends Located>(node: T, { start, end }: Span): T {
  node.loc = { start: start.offset, end: end.offset };
  return node;
}

// A node ends with its last token. Only the document takes in the space and comments around it.
export const graphql: Parser<Document> = documentWith((parser) =>
  parser.pipe(mapSpan(setLocation, { trim: true })),
).pipe(mapSpan((document, { end }) => ({ ...document, loc: { start: 0, end: end.offset } })));

/** The same tree with no `loc`, which is faster to make. */
export const graphqlWithoutLocations: Parser<Document> = documentWith((parser) => parser);
