// How the kinds that depend on their data are written.
import type { AsciiNode } from "../../binary/ascii/ascii.js";
import type { BitwiseNode } from "../../binary/bitwise/bitwise.js";
import { LOW_FIRST, packed } from "../../binary/bitwise/source.js";
import { checksumParts } from "../../binary/checksum.js";
import type { RegionNode } from "../../binary/region/region.js";
import { isNumeric } from "../../combinators/counted/count.js";
import type { CountedNode } from "../../combinators/counted/kind.js";
import type { DispatchNode } from "../../combinators/dispatch/kind.js";
import type { StoreNode } from "../../combinators/store/kind.js";
import { choice } from "../../core/kinds/choice/choice.js";
import { chained } from "../../core/kinds/dynamic.js";
import type { CoreParser, DynamicNode } from "../../core/node.js";
import { ITEMS, TEXT } from "../../core/state.js";
import { variableIn, withVariable } from "../../core/variables.js";
import { append, fromBytes, inputOf, read, trailAt, type Draft, type Stored } from "./draft.js";
import { lengthFields } from "./reparse.js";
import { writeDynamic } from "./structures.js";
import type { Route, Drafting } from "./drafting.js";

type Written = Draft | undefined;

/** A draft that ends with the text of a parser, and that parser's value. */
interface Valued {
  readonly draft: Draft;
  readonly value: unknown;
}

function valued(parser: CoreParser, before: Draft, after: Written): Valued | undefined {
  const reading = after && read(parser, before, after);
  if (!reading?.ok || reading.end !== after!.out.length) return undefined;
  return { draft: { ...after!, trail: reading.trail }, value: reading.value };
}

/** How often a parser is written by chance, in search of a value. */
const CHANCES = 6;

/** Writes a parser so that its value passes a test: as `wanted` is commonly spelt, or by chance. */
function writeValue(
  sampler: Drafting,
  parser: CoreParser,
  draft: Draft,
  wanted: unknown,
  test: (value: unknown) => boolean,
): Written {
  const { node } = parser;
  if (node.kind === "primitive" && node.gets)
    return rewriteStored(sampler, node.gets, draft, wanted, test);
  const text = typeof wanted === "symbol" ? "" : String(wanted);
  const spellings = [text, ...(/^-?\d+$/.test(text) ? lengthFields(Number(text), draft.kind) : [])];
  for (const spelling of draft.kind === ITEMS ? [] : spellings) {
    const found = valued(parser, draft, append(draft, spelling));
    if (found && test(found.value)) return found.draft;
  }
  for (let tries = 0; tries < CHANCES; tries++) {
    const found = valued(parser, draft, sampler.write(parser, draft));
    if (found && test(found.value)) return found.draft;
    // It reads nothing, as a variable's `get` does, so it would give the same again.
    if (found?.draft.out.length === draft.out.length) break;
  }
  return undefined;
}

/** Gives a variable such a value, by writing again the text that it was stored from. */
function rewriteStored(
  sampler: Drafting,
  variable: Stored["variable"],
  draft: Draft,
  wanted: unknown,
  test: (value: unknown) => boolean,
): Written {
  if (test(variableIn(draft.trail, variable, variable.initial))) return draft;
  let { stored } = draft;
  while (stored && stored.variable !== variable) stored = stored.earlier;
  if (!stored || typeof draft.out !== "string") return undefined;
  const { parser, before, end } = stored;
  const found = valued(parser, before, writeValue(sampler, parser, before, wanted, test));
  if (found?.draft.out.length !== end) return undefined;
  const trail = withVariable(draft.trail, variable, found.value, variable.initial);
  const out = (found.draft.out as string) + draft.out.slice(end);
  return {
    ...draft,
    out,
    trail,
    stored: { ...stored, value: found.value, earlier: draft.stored },
  };
}

export function writeCounted(
  sampler: Drafting,
  { node }: CoreParser<CountedNode>,
  draft: Draft,
  route: Route,
): Written {
  const [count, item] = node.children as [CoreParser, CoreParser];
  const dynamic = chained(count, (size: number) => node.fixed(size, item));
  return writeDynamic(sampler, dynamic.node as DynamicNode, draft, route);
}

export function writeDispatch(
  sampler: Drafting,
  parser: CoreParser<DispatchNode>,
  draft: Draft,
  route: Route,
): Written {
  const { children, tags, select } = parser.node;
  for (const body of sampler.inOrder(children.slice(1), route).slice(0, CHANCES)) {
    const index = children.indexOf(body, 1);
    const tag = sampler.random.pick(tags.filter((each) => select(each) === index));
    const taken = sampler.take(draft, parser, body);
    const tagged = writeValue(
      sampler,
      children[0]!,
      taken,
      tag,
      (value) => select(value) === index,
    );
    const written = tagged && sampler.write(body, tagged, route);
    sampler.note(body, !!written);
    if (written || sampler.exhausted) return written;
  }
  // No tag could be aimed at, so chance picks the case.
  const dynamic = chained(children[0]!, (tag) =>
    select(tag) ? children[select(tag)] : choice([]),
  );
  return writeDynamic(sampler, dynamic.node as DynamicNode, draft, route);
}

function isLarge(value: unknown): boolean {
  return isNumeric(value) && value > 4;
}

export function writeStored(
  sampler: Drafting,
  { node }: CoreParser<StoreNode>,
  draft: Draft,
  route: Route,
): Written {
  const { children, variable } = node;
  const parser = children[0]!;
  let written = sampler.write(parser, draft, route);
  let found = valued(parser, draft, written);
  // A number that is stored is likely to be a count, and by then too late to refuse.
  for (let tries = 0; tries < CHANCES && found && isLarge(found.value); tries++) {
    written = sampler.write(parser, draft, route);
    found = valued(parser, draft, written);
  }
  if (!found) return written;
  const trail = withVariable(found.draft.trail, variable, found.value, variable.initial);
  const stored = {
    variable,
    parser,
    before: draft,
    end: found.draft.out.length,
    value: found.value,
    earlier: draft.stored,
  };
  return { ...found.draft, trail, stored };
}

function writeField(
  sampler: Drafting,
  [length, body]: readonly CoreParser[],
  draft: Draft,
  route: Route,
): Written {
  // The body goes after a length of the likely width, so that what it aligns stays aligned.
  const start = sampler.write(length!, draft);
  const written = start && sampler.write(body!, { ...start, ahead: "", ended: false }, route);
  if (!written) return undefined;
  const text = written.out.slice(start.out.length);
  // The body may have had earlier text written again.
  const out = written.out.slice(0, draft.out.length);
  const taken = {
    ...draft,
    out,
    trail: trailAt(draft, written.stored),
    taken: written.taken,
    stored: written.stored,
  };
  const prefixed = writeValue(
    sampler,
    length!,
    taken,
    text.length,
    (size) => Number(size) === text.length,
  );
  return prefixed
    ? append(prefixed, text)
    : sampler.stop(() => "no length was found for its field");
}

/** Points back at something that the parser accepts, or else promises that it comes next. */
function writePointer(sampler: Drafting, parser: CoreParser, draft: Draft, route: Route): Written {
  const [offset, body] = parser.node.children as [CoreParser, CoreParser];
  const pointTo = (target: number): Written =>
    writeValue(sampler, offset, draft, target, (value) => Number(value) === target);
  const earlier = sampler.random.shuffled(Array.from(draft.out, (_, at) => at)).slice(0, CHANCES);
  const target = earlier.find(
    (at) => read(body, { ...draft, out: draft.out.slice(0, at) }, draft).ok,
  );
  const back = target === undefined ? undefined : pointTo(target);
  if (back) return back;
  const any = sampler.write(offset, draft);
  if (valued(parser, draft, any)) return any;
  const start = any && pointTo(any.out.length);
  if (!start)
    return sampler.stop(() => "no offset was found that leads to what its parser accepts");
  const written = sampler.write(body, start, route);
  return written && { ...start, ahead: written.out.slice(start.out.length) as string };
}

export function writeRegion(
  sampler: Drafting,
  parser: CoreParser<RegionNode>,
  draft: Draft,
  route: Route,
): Written {
  const { mode, children } = parser.node;
  return mode === "field"
    ? writeField(sampler, children, draft, route)
    : writePointer(sampler, parser, draft, route);
}

export function writeAscii(
  sampler: Drafting,
  { node }: CoreParser<AsciiNode>,
  draft: Draft,
  route: Route,
): Written {
  const written = sampler.write(node.children[0]!, { ...draft, kind: TEXT }, route);
  return written && { ...written, kind: draft.kind };
}

export function writeBitwise(
  sampler: Drafting,
  { node }: CoreParser<BitwiseNode>,
  draft: Draft,
  route: Route,
): Written {
  const trail = withVariable(draft.trail, LOW_FIRST, node.lowFirst);
  const start = { kind: ITEMS, out: [], trail, taken: draft.taken };
  const written = sampler.write(node.children[0]!, start, route);
  if (!written) return undefined;
  const bytes = fromBytes(packed(written.out as number[], node.lowFirst));
  return append({ ...draft, taken: written.taken }, bytes);
}

/** Chance would never find the sum, so it is worked out. */
export function writeChecksummed(
  sampler: Drafting,
  parser: CoreParser,
  draft: Draft,
  route: Route,
): Written {
  const { body, sum, compute } = checksumParts(parser);
  const written = sampler.write(body, draft, route.slice(route.indexOf(body)));
  if (!written) return undefined;
  const wanted = compute((inputOf(written) as Uint8Array).subarray(draft.out.length));
  return typeof wanted === "object"
    ? append(written, fromBytes(wanted as Uint8Array))
    : writeValue(sampler, sum, written, wanted, (value) => value === wanted);
}
