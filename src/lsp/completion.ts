import {
  CompletionItemKind,
  type CompletionItem,
  type CompletionList,
  type TextDocumentPositionParams,
} from "vscode-languageserver";
import { lastWordOf, startsWord, firstWordOf } from "../core/words.js";
import type { Document } from "../editor/document.js";
import { completeNames, type KindAndName } from "../editor/names/completion.js";
import { completionKindOf } from "./kinds.js";
import { lineAt, offsetOf, positionOf, rangeOf, textOf } from "./positions.js";
import type { Project } from "./project.js";
import type { Request } from "./request.js";

/** Past this many names, they are narrowed here by what was typed, and the editor asks again. */
const MAX_NAMES = 1000;
/** How far a word may reach on each side of the cursor. */
const MAX_WORD = 100;

/** The names that a file sees without declaring them. */
function outerNames(project: Project, key: string): KindAndName[] {
  const shared = [...project.index(key).summaries].flatMap(([file, { exports }]) =>
    file === key ? [] : exports,
  );
  const builtins = Object.entries(project.options.builtins ?? {}).flatMap(([kind, names]) =>
    names.map((name) => ({ kind, name })),
  );
  return [...shared, ...builtins];
}

function narrowed(names: readonly KindAndName[], typed: string): KindAndName[] {
  const lower = typed.toLowerCase();
  const placeIn = ({ name }: KindAndName): number => name.toLowerCase().indexOf(lower);
  const matching = names.filter((each) => placeIn(each) >= 0);
  return matching.sort((a, b) => placeIn(a) - placeIn(b)).slice(0, MAX_NAMES);
}

export function completions(request: Request, params: TextDocumentPositionParams): CompletionList {
  const { project, client } = request;
  const { key, document } = request.source(params.textDocument);
  const cursor = offsetOf(document, params.position);
  const line = lineAt(document, positionOf(document, cursor).line);
  const before = textOf(document, { from: Math.max(line.from, cursor - MAX_WORD), to: cursor });
  const after = textOf(document, { from: cursor, to: Math.min(line.to, cursor + MAX_WORD) });
  const isInWord = lastWordOf(before) !== "";
  const tail = isInWord ? firstWordOf(after) : "";
  const mayChoose = client.textDocument?.completion?.completionItem?.insertReplaceSupport;

  const items: CompletionItem[] = [];
  const add = (from: number, item: CompletionItem): void => {
    // What may follow a word would match any filter, and Enter would then type it. And an edit must keep to one line.
    if ((isInWord && from === cursor) || from < line.from) return;
    const replace = rangeOf(document, { from, to: cursor + tail.length });
    const insert = rangeOf(document, { from, to: cursor });
    const newText = item.label;
    const textEdit = mayChoose ? { newText, insert, replace } : { newText, range: replace };
    items.push({ ...item, textEdit, sortText: String(items.length).padStart(5, "0") });
  };

  let isIncomplete = !!project.stored?.loading;
  if (project.hasNames) {
    const options = { outer: outerNames(project, key), ignoreCase: project.options.ignoreCase };
    const { from, names } = completeNames(document, cursor, options);
    const areTooMany = names.length > MAX_NAMES;
    isIncomplete ||= areTooMany;
    const offered = areTooMany ? narrowed(names, textOf(document, { from, to: cursor })) : names;
    for (const { kind, name } of offered)
      add(from, { label: name, kind: completionKindOf(kind, client), detail: kind });
  }
  const literals = (document as Document)
    .complete(cursor, isInWord)
    .filter(({ kind, text }) => kind === "literal" && text.trim())
    .sort((a, b) => +startsWord(b.text) - +startsWord(a.text));
  const { Keyword, Text } = CompletionItemKind;
  for (const { from, text } of literals)
    add(from, { label: text, kind: startsWord(text) ? Keyword : Text });
  return { isIncomplete, items };
}
