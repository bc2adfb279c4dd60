import type { TextDocumentPositionParams } from "vscode-languageserver";
import type { Extent } from "../core/extent.js";
import type { Declaration } from "../editor/index.js";
import type { Import } from "./name-index.js";
import { offsetOf } from "./positions.js";
import type { Project, Source } from "./project.js";
import type { Request } from "./request.js";

/** A name at a cursor, and what it means. */
export interface Target {
  /** The file of the cursor, and the name in it. */
  readonly source: Source;
  readonly name: Extent;
  /** The declaration, and its file. */
  readonly declaration: Declaration;
  readonly home: Source;
}

/** It waits for the workspace only if the file itself has no answer. */
export async function targetAt(
  request: Request,
  { textDocument, position }: TextDocumentPositionParams,
): Promise<Target | undefined> {
  const { project } = request;
  const source = request.source(textDocument);
  const offset = offsetOf(source.document, position);
  const names = project.names(source.document);
  const reference = names.referenceAt(offset);
  const declaration = names.declarationAt(offset);
  if (declaration)
    return { source, name: reference?.use ?? declaration, declaration, home: source };
  if (!reference) return undefined;

  await request.wholeWorkspace(source);
  const { use, kinds } = reference;
  const found = project.index(source.key).resolve({ file: source.key, kinds, name: use.name });
  if (!found) return undefined;
  const home = project.source(found.file)!;
  const { outermost } = project.names(home.document);
  return { source, name: use, declaration: outermost[found.index]!, home };
}

/** Whether files other than its own may use a declaration. */
function mayBeShared(project: Project, { home, declaration }: Target): boolean {
  return !!project.stored && project.names(home.document).isOutermost(declaration);
}

/** The uses of a declaration in the other files that have been read. */
export function importsOf(project: Project, { home, declaration }: Target): Import[] {
  const place = project.names(home.document).outermost.indexOf(declaration);
  if (place < 0) return [];
  const index = project.index();
  const exported = index.summaries.get(home.key)?.exports[place];
  return exported ? index.importsOf(exported) : [];
}

/** Is `targetAt`, for a request that needs every use. With `reread`, it trusts no copy of a file. */
export async function targetWithAllUses(
  request: Request,
  params: TextDocumentPositionParams,
  { reread = false } = {},
): Promise<Target | undefined> {
  const { project } = request;
  const target = await targetAt(request, params);
  if (target && !mayBeShared(project, target)) return target;
  if (reread) project.stored?.rereadAll();
  if (!project.stored?.loading) return target;
  await request.wholeWorkspace(request.source(params.textDocument));
  return targetAt(request, params);
}
