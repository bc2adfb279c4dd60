import { alt, seq, type Parser } from "pipeparse";
import { combine, label, many1, map, named, next, optional } from "pipeparse/combinators";
import { operationRules } from "./operations.js";
import { sharedRules } from "./shared.js";
import { ignored } from "./tokens.js";
import type { Definition, Document, Locate } from "./tree.js";
import { typeSystemRules } from "./type-system.js";

/** The whole grammar, with each node below the document put through `locate`. */
export function documentWith(locate: Locate): Parser<Document> {
  const shared = sharedRules(locate);
  const operations = operationRules(shared, locate);
  const types = typeSystemRules(shared, locate);

  // The description is read here, once, and not again by each alternative.
  const described = seq(
    shared.Description.pipe(optional()),
    alt(types.TypeSystemDefinition, operations.OperationDefinition, operations.FragmentDefinition),
  ).pipe(combine((description, definition): Definition => ({ ...definition, description })));

  const definition = alt(described, operations.QueryShorthand, types.TypeSystemExtension).pipe(
    label("definition"),
    locate,
    named("Definition"),
  );

  return ignored.pipe(
    next(definition.pipe(many1())),
    map((definitions): Document => ({ kind: "Document", definitions })),
    named("Document"),
  );
}
