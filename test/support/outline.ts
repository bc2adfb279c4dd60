import { alt, endOfLine, lazy, lookahead, regexp, seq, skipUntil } from "pipeparse";
import { block, combine, label, recover, skip } from "pipeparse/combinators";

export const name = regexp(/[a-z]+/).pipe(label("name"));
export const lineEnd = lookahead(endOfLine());
export const orSkipLine = recover(skipUntil(endOfLine()), () => "?");

/** `name:` and a block of items. */
export const section = (items) =>
  seq(name, ":", items).pipe(combine((key, _, body) => ({ [key]: body })));

/** Names and sections, nested to any depth. `step` is applied to each item. */
export function outline(options?, step = (item) => item) {
  const items = lazy(() => item).pipe(block(options));
  const item = alt(section(items), name).pipe(step);
  return items;
}

/** An outline whose items check the end of their line, and recover. */
export const recoveringOutline = (options?) =>
  outline(options, (item) => item.pipe(skip(lineEnd), orSkipLine));

export const DEEPER = "unexpected indentation";
export const DEDENT = "dedent does not match any open indentation level";
export const MIXED = "indentation mixes tabs and spaces differently from the lines above";
