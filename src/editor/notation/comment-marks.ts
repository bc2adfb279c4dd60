// A grammar may spell its comments in any way, so their marks are found by trying some on its space.
import { partsOf, roleOf } from "../../analysis/roles.js";
import { meaningOf } from "../../analysis/table.js";
import { unlessBroken, parsersOf } from "../../analysis/walk.js";
import type { CoreParser } from "../../core/node.js";
import { unlessThrown } from "../../editing/unless-thrown.js";

/** What an editor writes to make a comment of some text. */
export interface CommentMarks {
  line?: string;
  block?: { open: string; close: string };
}

type Pair = readonly [open: string, close: string];

/** Tried after the marks that the grammar has as literals, for those that it has only in patterns. */
const USUAL_LINES = ["//", "#", "--", ";", "%", "!", "'", '"', "REM"];
const USUAL_BLOCKS: readonly Pair[] = [
  ["/*", "*/"],
  ["(*", "*)"],
  ["{-", "-}"],
  ["<!--", "-->"],
  ["--[[", "]]"],
  ["#|", "|#"],
  ["#=", "=#"],
  ["<#", "#>"],
  ["{#", "#}"],
];

/** The parsers that read what lies between tokens, or what is styled as a comment. */
function readersIn(root: CoreParser): CoreParser[] {
  const readers = parsersOf(root).flatMap((parser) => {
    const meaning = meaningOf(parser);
    if (meaning.type === "space" || (meaning.type === "style" && meaning.style === "comment"))
      return [parser];
    const isLexer = parser.node.kind === "lexer";
    return (unlessBroken(partsOf)(parser) ?? []).filter((_, index) =>
      isLexer ? !index : ["space", "comment"].includes(roleOf(parser, index)),
    );
  });
  // The most used comes first, so that a line such as `#!…`, which has one place, gives no mark.
  const uses = new Map<CoreParser, number>();
  for (const reader of readers) uses.set(reader, (uses.get(reader) ?? 0) + 1);
  return [...uses.keys()].sort((a, b) => uses.get(b)! - uses.get(a)!);
}

/** Whether a parser reads all of a comment, and stops before the code after it. */
function reads(reader: CoreParser, comment: string, after: string): boolean {
  const result = unlessThrown(() => reader.parse(`${comment}${after}x`, { prefix: true }));
  const end = result?.ok ? result.end : -1;
  return end >= comment.length && end <= comment.length + after.length;
}

/** The signs that a pattern's alternatives begin with, as in `/@@.+|~.+/`. */
function signsIn({ source }: RegExp): string[] {
  const signs = /(?:^|\||\((?:\?:)?)((?:\\[^\w\s]|[^\w\s\\^$.|?*+()[\]{}])+)/g;
  return Array.from(source.matchAll(signs), (match) => match[1]!.replace(/\\(.)/g, "$1"));
}

function marksOf(reader: CoreParser): CommentMarks {
  const marks: string[] = [];
  const pairs: Pair[] = [];
  for (const { node } of parsersOf(reader)) {
    if (node.kind === "literal" && typeof node.text === "string") marks.push(node.text);
    if (node.kind === "pattern") marks.push(...signsIn(node.regexp));
    if (node.kind !== "primitive") continue;
    const listed = node.comments?.pattern ? undefined : node.comments?.marks;
    marks.push(...(listed ?? (node.like ? signsIn(node.like()) : [])));
    if (node.delimiters) pairs.push(node.delimiters);
  }
  const own = [...new Set(marks)].filter((mark) => mark.trim());
  const line = [...own, ...USUAL_LINES].find((mark) => reads(reader, `${mark} a b`, "\n"));
  const spelt = own.flatMap((open) => own.map((close): Pair => [open, close]));
  const block = [...pairs, ...USUAL_BLOCKS, ...spelt].find(
    ([open, close]) =>
      reads(reader, `${open} a\nb ${close}`, " ") && reads(reader, `${open} a ${close}`, " "),
  );
  return { ...(line && { line }), ...(block && { block: { open: block[0], close: block[1] } }) };
}

export function commentMarksOf(root: CoreParser): CommentMarks {
  return readersIn(root).reduce<CommentMarks>(
    (found, reader) => ({ ...marksOf(reader), ...found }),
    {},
  );
}
