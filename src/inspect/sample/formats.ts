// How the kinds that depend on their data are written.
import { chained } from "../../core/kinds/dynamic.js";
import type {
  AsciiNode,
  CoreParser,
  CountedNode,
  DispatchNode,
  DynamicNode,
  RegionNode,
  StoreNode,
} from "../../core/node.js";
import { ITEMS, TEXT } from "../../core/state.js";
import { withVariable } from "../../core/variables.js";
import { append, read, type Draft } from "./draft.js";
import { lengthFields } from "./reparse.js";
import { writeDynamic } from "./structures.js";
import type { Route, Writing } from "./writing.js";

type Written = Draft | undefined;

/** A draft that ends with the text of a parser, and that parser's value. */
interface Valued {
  readonly draft: Draft;
  readonly value: unknown;
}

function valued(parser: CoreParser, before: Draft, after: Written): Valued | undefined {
  const reading = after && read(parser, before, after);
  if (!reading?.ok || reading.end !== after!.out.length) return undefined;
  return { draft: { ...after!, variables: reading.variables }, value: reading.value };
}

/** How often a parser is written by chance, in search of a value. */
const CHANCES = 20;

/** Writes a parser so that its value passes a test: as `wanted` is commonly spelt, or by chance. */
function writeValue(
  writer: Writing,
  parser: CoreParser,
  draft: Draft,
  wanted: unknown,
  test: (value: unknown) => boolean,
): Written {
  const text = typeof wanted === "symbol" ? "" : String(wanted);
  const spellings = [text, ...(/^-?\d+$/.test(text) ? lengthFields(Number(text), draft.kind) : [])];
  for (const spelling of draft.kind === ITEMS ? [] : spellings) {
    const found = valued(parser, draft, append(draft, spelling));
    if (found && test(found.value)) return found.draft;
  }
  for (let tries = 0; tries < CHANCES; tries++) {
    const found = valued(parser, draft, writer.write(parser, draft));
    if (found && test(found.value)) return found.draft;
    // It reads nothing, as a variable's `get` does, so it would give the same again.
    if (found?.draft.out.length === draft.out.length) break;
  }
  return undefined;
}

export function writeCounted(
  writer: Writing,
  { node }: CoreParser<CountedNode>,
  draft: Draft,
  route: Route,
): Written {
  const [count, item] = node.children as [CoreParser, CoreParser];
  const dynamic = chained(count, (size: number) => node.fixed(size, item));
  return writeDynamic(writer, dynamic.node as DynamicNode, draft, route);
}

export function writeDispatch(
  writer: Writing,
  parser: CoreParser<DispatchNode>,
  draft: Draft,
  route: Route,
): Written {
  const { children, tags, select } = parser.node;
  for (const body of writer.inOrder(children.slice(1), route)) {
    const index = children.indexOf(body, 1);
    const tag = writer.random.pick(tags.filter((each) => select(each) === index));
    const taken = writer.take(draft, parser, body);
    const tagged = writeValue(writer, children[0]!, taken, tag, (value) => select(value) === index);
    const written = tagged && writer.write(body, tagged, route);
    writer.note(body, !!written);
    if (written || writer.exhausted) return written;
  }
  return writer.stop(() => "no tag was found whose case can match");
}

export function writeStored(
  writer: Writing,
  { node }: CoreParser<StoreNode>,
  draft: Draft,
  route: Route,
): Written {
  const { children, variable } = node;
  const written = writer.write(children[0]!, draft, route);
  const found = valued(children[0]!, draft, written);
  if (!found) return written;
  const variables = withVariable(found.draft.variables, variable, found.value, variable.initial);
  return { ...found.draft, variables };
}

function writeField(
  writer: Writing,
  [length, body]: readonly CoreParser[],
  draft: Draft,
  route: Route,
): Written {
  // The body goes after a length of the likely width, so that what it aligns stays aligned.
  const start = writer.write(length!, draft);
  const written = start && writer.write(body!, { ...start, ahead: "", ended: false }, route);
  if (!written) return undefined;
  const text = written.out.slice(start.out.length);
  const taken = { ...draft, taken: written.taken };
  const prefixed = writeValue(
    writer,
    length!,
    taken,
    text.length,
    (size) => Number(size) === text.length,
  );
  return prefixed ? append(prefixed, text) : writer.stop(() => "no length was found for its field");
}

/** Points back at something that the parser accepts, or else promises that it comes next. */
function writePointer(writer: Writing, parser: CoreParser, draft: Draft, route: Route): Written {
  const [offset, body] = parser.node.children as [CoreParser, CoreParser];
  const pointTo = (target: number): Written =>
    writeValue(writer, offset, draft, target, (value) => Number(value) === target);
  const earlier = writer.random.shuffled(Array.from(draft.out, (_, at) => at)).slice(0, CHANCES);
  const target = earlier.find(
    (at) => read(body, { ...draft, out: draft.out.slice(0, at) }, draft).ok,
  );
  const back = target === undefined ? undefined : pointTo(target);
  if (back) return back;
  const any = writer.write(offset, draft);
  const start = any && (pointTo(any.out.length) ?? any);
  const written = start && writer.write(body, start, route);
  return written && { ...start, ahead: written.out.slice(start.out.length) as string };
}

export function writeRegion(
  writer: Writing,
  parser: CoreParser<RegionNode>,
  draft: Draft,
  route: Route,
): Written {
  const { mode, children } = parser.node;
  return mode === "field"
    ? writeField(writer, children, draft, route)
    : writePointer(writer, parser, draft, route);
}

export function writeAscii(
  writer: Writing,
  { node }: CoreParser<AsciiNode>,
  draft: Draft,
  route: Route,
): Written {
  const written = writer.write(node.children[0]!, { ...draft, kind: TEXT }, route);
  return written && { ...written, kind: draft.kind };
}
