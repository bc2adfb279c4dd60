import type {
  Range,
  RenameParams,
  TextDocumentPositionParams,
  WorkspaceEdit,
} from "vscode-languageserver";
import type { Extent } from "../core/extent.js";
import { quote } from "../core/quote.js";
import { workspaceEdit, type FileEdits } from "./edits.js";
import { summaryOf, type Summary } from "./name-index.js";
import { rangeOf, extentIn } from "./positions.js";
import type { Source } from "./project.js";
import { clashBetween, clashWithin, readsAlike, type Clash } from "./rename-check.js";
import { refusal, type Request } from "./request.js";
import { importsOf, targetAt, targetWithAllUses, type Target } from "./target.js";
import { fileNameOf } from "./uris.js";

function renamable(target: Target | undefined): Target {
  if (!target) throw refusal("there is no declared name here");
  if (target.declaration.implicit)
    throw refusal(`${quote(target.declaration.name)} is not written where it is declared`);
  return target;
}

export async function prepareRename(
  request: Request,
  params: TextDocumentPositionParams,
): Promise<Range> {
  const { source, name } = renamable(await targetAt(request, params));
  return rangeOf(source.document, name);
}

export async function rename(request: Request, params: RenameParams): Promise<WorkspaceEdit> {
  const { project, client } = request;
  const { newName } = params;
  // An edit of a stale copy would wreck the file, and not every editor tells of changes on disk.
  const target = renamable(await targetWithAllUses(request, params, { reread: true }));
  const { declaration, home } = target;
  const files: FileEdits[] = [];
  const summaries = new Map<string, Summary>();

  function refuse(uri: string, { name, line }: Clash): never {
    throw refusal(`${quote(name)} at ${fileNameOf(uri)}:${line + 1} would mean something else`);
  }

  function renameIn({ key, uri, version, document }: Source, places: Extent[]): void {
    const before = project.names(document);
    const edits = places.map(({ from, to }) => ({ from, to, insert: newName }));
    const after = project.names(document.edit(...edits));
    if (!readsAlike(before, after, places, newName))
      throw refusal(
        `the grammar does not take ${quote(newName)} as this ${declaration.kind}'s name`,
      );
    const clash = clashWithin(before, key === home.key ? declaration : places, newName);
    if (clash) refuse(uri, clash);
    if (project.stored) summaries.set(key, summaryOf(key, after, project.isShared(key)));
    const ranges = places.map((place) => ({ range: rangeOf(document, place), newText: newName }));
    files.push({ uri, version, edits: ranges });
  }

  const own = [declaration, ...project.names(home.document).referencesTo(declaration)];
  renameIn(
    home,
    own.sort((a, b) => a.from - b.from),
  );
  const others = new Map<string, Range[]>();
  for (const { file, range } of importsOf(project, target))
    if (!others.get(file)?.push(range)) others.set(file, [range]);
  for (const [key, ranges] of others) {
    await request.takeTurns();
    const source = project.source(key)!;
    renameIn(
      source,
      ranges.map((range) => extentIn(source.document, range)),
    );
  }
  const clash = clashBetween(project.index(), summaries, [declaration.name, newName]);
  if (clash) refuse(project.uriOf(clash.file), clash);
  return workspaceEdit(client, files);
}
