import { expectationOf, tokenOf, unquote } from "../../analysis/names.js";
import { describe } from "../../analysis/table.js";
import { LOW_FIRST } from "../../binary/bitwise/source.js";
import type { FieldNode } from "../../binary/field.js";
import type { CoreParser, LiteralNode, PrimitiveNode, UnitNode } from "../../core/node.js";
import { BYTES, ITEMS, TEXT } from "../../core/state.js";
import { variableIn } from "../../core/variables.js";
import { alphabetOf, drawFrom } from "./characters.js";
import { append, emptyDraft, fromBytes, read, type Draft } from "./draft.js";
import type { Drafting } from "./drafting.js";

const TRIES = 20;
const MAX_PADDING = 2 ** 16;

/** A test may throw on a unit that its author never expected. */
function passes({ test }: UnitNode, unit: unknown): boolean {
  try {
    return !!test(unit as never);
  } catch {
    return false;
  }
}

/** Mostly a small number, because it may be a length or a count. */
export function fieldBytes({ random }: Drafting, { bytes, littleEndian }: FieldNode): string {
  const small = random.chance(0.7);
  const values = Array.from({ length: bytes }, (_, index) =>
    small ? (index ? 0 : random.below(9)) : random.below(256),
  );
  return fromBytes(littleEndian ? values : values.reverse());
}

/** Mostly those of a small number, as for a field of bytes. */
function someBits({ random }: Drafting, size: number, { trail }: Draft): number[] {
  const drawn = random.chance(0.6) ? 3 : size;
  const bits = Array.from({ length: size }, (_, index) => (index < drawn ? random.below(2) : 0));
  return variableIn(trail, LOW_FIRST) ? bits : bits.reverse();
}

/** The items that the enclosing `reparse` makes of some text. */
function itemsIn({ tokenizer }: Drafting, text: Draft | undefined): readonly unknown[] {
  const reading = tokenizer && text && read(tokenizer, emptyDraft(TEXT), text);
  return reading?.ok && Array.isArray(reading.value) ? reading.value : [];
}

function drawItem(sampler: Drafting, parser: CoreParser, node: UnitNode): unknown[] | undefined {
  const { random, tokenizer } = sampler;
  const token = tokenOf(parser);
  const name = expectationOf(parser)?.[0] ?? "";
  const named = unquote(name) ?? name;
  for (let tries = 0; tries < TRIES; tries++) {
    const source = token?.rule ?? tokenizer;
    const text = source && sampler.write(source, emptyDraft(TEXT));
    const candidates =
      tokenizer && !token?.modal
        ? [
            ...itemsIn(sampler, text),
            ...(token ? [] : itemsIn(sampler, { kind: TEXT, out: named })),
          ]
        : token
          ? [{ kind: token.kind, text: text?.out ?? "", start: 0, end: text?.out.length ?? 0 }]
          : [node.example, named, random.below(100), "a", true, false, null, {}, []];
    const fit = candidates.filter((item) => item !== undefined && passes(node, item));
    if (fit.length) return [random.pick(fit)];
  }
  return undefined;
}

function drawUnit(sampler: Drafting, node: UnitNode, bytes: boolean): string | undefined {
  let alphabet = sampler.alphabets.get(node);
  alphabet ??= alphabetOf((char) => passes(node, bytes ? char.charCodeAt(0) : char), bytes);
  sampler.alphabets.set(node, alphabet);
  return drawFrom(alphabet, sampler.random);
}

export function writeMatch(
  sampler: Drafting,
  parser: CoreParser,
  regexp: RegExp,
  draft: Draft,
): Draft | undefined {
  const { random, maxCount } = sampler;
  const bytes = draft.kind === BYTES;
  if (draft.kind === ITEMS) return draft;
  const reads = (text: string): number => {
    const reading = read(parser, emptyDraft(TEXT), { kind: TEXT, out: text });
    return reading.ok ? reading.end : -1;
  };
  // Optional space is mostly one blank or none: a stray comment would swallow what follows it.
  if (!bytes && !random.chance(sampler.wildSpace) && reads(" a") === 1 && !reads("a")) {
    const between = /[^\r\n ]$/.test(draft.out as string) && !draft.ended;
    return between && random.chance(0.5) ? append(draft, " ") : { ...draft, gap: true };
  }
  const match = sampler.pattern(regexp, {
    maxCount,
    bytes,
    before: (draft.out as string).slice(-8),
  });
  return match && { ...append(draft, match.text), ...(match.ahead && { ahead: match.ahead }) };
}

/** A leaf that describes nothing of what it reads may still accept something short. */
function writeUnknown(sampler: Drafting, parser: CoreParser, draft: Draft): Draft | undefined {
  const guesses = [/\d+/, /[a-z]+/, /[A-Z]+/, /[ -~]{1,3}/, /(?:)/];
  for (let tries = 0; tries < TRIES && draft.kind !== ITEMS; tries++) {
    const text = sampler.pattern(guesses[tries % guesses.length]!, { maxCount: 1 })!.text;
    const reading = read(parser, draft, append(draft, text));
    if (reading.ok) return append(draft, text.slice(0, reading.end - draft.out.length));
  }
  return undefined;
}

export function writeLiteral(
  { random }: Drafting,
  { text, regexp }: LiteralNode,
  draft: Draft,
): Draft {
  if (typeof text !== "string") return append(draft, fromBytes(text));
  const other = regexp && random.pick([text.toLowerCase(), text.toUpperCase()]);
  return append(draft, other?.length === text.length ? other : text);
}

export function writeUnit(
  sampler: Drafting,
  parser: CoreParser<UnitNode>,
  draft: Draft,
): Draft | undefined {
  const { node } = parser;
  const unit =
    draft.kind === ITEMS
      ? drawItem(sampler, parser, node)
      : drawUnit(sampler, node, draft.kind === BYTES);
  return unit === undefined ? undefined : append(draft, unit);
}

/** Writes zeros until the parser has had enough. */
function writePadding(parser: CoreParser, draft: Draft): Draft | undefined {
  for (let size = 1; size <= MAX_PADDING; size *= 2) {
    const reading = read(parser, draft, append(draft, "\0".repeat(size)));
    if (reading.ok) return append(draft, "\0".repeat(reading.end - draft.out.length));
  }
  return undefined;
}

export function writePrimitive(
  sampler: Drafting,
  parser: CoreParser<PrimitiveNode>,
  draft: Draft,
): Draft | undefined {
  const { node } = parser;
  if (node.role === "end") return { ...draft, ended: true };
  if (!node.like) return writeUnknown(sampler, parser, draft);
  if (node.sized?.units.type === "bits")
    return append(draft, someBits(sampler, node.sized.size, draft));
  if (node.decidesLength) return writePadding(parser, draft);
  if (node.reads) return writeMatch(sampler, parser, sampler.likeOf(node), draft);
  // It reads nothing, but may set a variable.
  const reading = read(parser, draft, draft);
  return reading.ok ? { ...draft, trail: reading.trail } : undefined;
}

export function writeTokens(sampler: Drafting, lexer: CoreParser, draft: Draft): Draft | undefined {
  const { random } = sampler;
  const rules = lexer.node.children.slice(1);
  let text: Draft | undefined = draft;
  for (let count = random.count(1, 8); count-- && text;) {
    const spaced: Draft = append(text, " ");
    text = sampler.write(random.pick(rules)!, text);
    if (text && count && read(lexer, draft, spaced).ok) text = append(text, " ");
  }
  return text;
}

/** Takes what a lookahead has promised, if the leaf reads that; if not, it calls `afresh`. */
export function writeLeaf(
  sampler: Drafting,
  parser: CoreParser,
  draft: Draft,
  afresh: () => Draft | undefined,
): Draft | undefined {
  const { ahead, out } = draft;
  const reading = ahead ? read(parser, draft, draft) : undefined;
  if (reading?.ok && reading.end > out.length) {
    const length = reading.end - out.length;
    return { ...append(draft, ahead!.slice(0, length)), ahead: ahead!.slice(length) };
  }
  const written = afresh();
  if (!written) return sampler.stop(() => `nothing was found that ${describe(parser)} accepts`);
  const overruns = draft.ended && written.out.length > out.length;
  return overruns ? sampler.stop(() => "it needs input after the end") : written;
}
