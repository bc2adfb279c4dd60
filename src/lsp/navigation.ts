import {
  DocumentHighlightKind,
  type DocumentHighlight,
  type Location,
  type ReferenceParams,
  type TextDocumentPositionParams,
} from "vscode-languageserver";
import { offsetOf, rangeOf } from "./positions.js";
import type { Request } from "./request.js";
import { importsOf, targetWithAllUses } from "./target.js";

export async function definition(
  request: Request,
  { textDocument, position }: TextDocumentPositionParams,
): Promise<Location | null> {
  const { project } = request;
  const source = request.source(textDocument);
  const { key, uri, document } = source;
  const offset = offsetOf(document, position);
  const names = project.names(document);
  const declaration = names.declarationAt(offset);
  if (declaration) return { uri, range: rangeOf(document, declaration) };
  const reference = names.referenceAt(offset);
  if (!reference) return null;
  // The index has the place, so the other file is not parsed.
  await request.wholeWorkspace(source);
  const { kinds, use } = reference;
  const found = project.index(key).resolve({ file: key, kinds, name: use.name });
  return found ? { uri: project.uriOf(found.file), range: found.range } : null;
}

export async function references(
  request: Request,
  params: ReferenceParams,
): Promise<Location[] | null> {
  const { project } = request;
  const target = await targetWithAllUses(request, params);
  if (!target) return null;
  const { declaration, home } = target;
  const own = [
    ...(params.context?.includeDeclaration ? [declaration] : []),
    ...project.names(home.document).referencesTo(declaration),
  ];
  return [
    ...own.map((each) => ({ uri: home.uri, range: rangeOf(home.document, each) })),
    ...importsOf(project, target).map(({ file, range }) => ({ uri: project.uriOf(file), range })),
  ];
}

/** The same name in the same file. Uses that the file does not resolve go by their spelling and kinds. */
export function highlights(
  request: Request,
  { textDocument, position }: TextDocumentPositionParams,
): DocumentHighlight[] | null {
  const { document } = request.source(textDocument);
  const offset = offsetOf(document, position);
  const names = request.project.names(document);
  const { Read, Write } = DocumentHighlightKind;
  const declaration = names.declarationAt(offset);
  if (declaration) {
    return [
      ...(declaration.implicit ? [] : [{ range: rangeOf(document, declaration), kind: Write }]),
      ...names
        .referencesTo(declaration)
        .map((use) => ({ range: rangeOf(document, use), kind: Read })),
    ];
  }
  const here = names.referenceAt(offset);
  if (!here) return null;
  return names.references
    .filter(
      ({ declaration, use, kinds }) =>
        !declaration &&
        names.keyOf(use.name) === names.keyOf(here.use.name) &&
        kinds.some((kind) => here.kinds.includes(kind)),
    )
    .map(({ use }) => ({ range: rangeOf(document, use), kind: Read }));
}
