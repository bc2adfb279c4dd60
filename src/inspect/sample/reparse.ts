import type { CoreParser } from "../../core/node.js";
import { BYTES, ITEMS, TEXT } from "../../core/state.js";
import { append, emptyDraft, fromBytes, read, type Draft } from "./draft.js";
import { kindToWrite } from "./kind.js";
import type { Route, Drafting } from "./drafting.js";

/** A length as it is commonly written before its data. */
export function lengthFields(length: number, kind: number): string[] {
  if (kind !== BYTES) return ["", ":", " ", "\n", "\r\n"].map((mark) => length + mark);
  const fixed = [1, 2, 3, 4, 5, 6, 8].flatMap((width) => {
    const bytes = Array.from({ length: width }, (_, i) => Math.floor(length / 256 ** i) % 256);
    return [fromBytes(bytes), fromBytes(bytes.reverse())];
  });
  const varint: number[] = [];
  for (let rest = length; rest || !varint.length; rest >>>= 7) {
    varint.push((rest & 127) | (rest > 127 ? 128 : 0));
  }
  return [...fixed, fromBytes(varint)];
}

/** Ways in which the first parser of a `reparse` might come to yield `inner`. */
function spellings({ out, kind }: Draft, outerKind: number): (string | readonly unknown[])[] {
  if (typeof out === "string") {
    return outerKind === ITEMS
      ? []
      : [out, ...lengthFields(out.length, outerKind).map((field) => field + out)];
  }
  if (kind === outerKind) return [out];
  const texts = out.map((token) => String((token as { text?: unknown } | null)?.text ?? token));
  return [" ", "", "\n", "\t", ","].map((space) => texts.join(space));
}

/** Writes what the second parser accepts, then finds input from which the first parser yields it. */
export function writeReparsed(
  sampler: Drafting,
  parser: CoreParser,
  draft: Draft,
  route: Route,
): Draft | undefined {
  const [first, second] = parser.node.children as [CoreParser, CoreParser];
  const kind = kindToWrite(second);
  const { tokenizer } = sampler;
  if (kind === ITEMS && draft.kind === TEXT) sampler.tokenizer = first;
  const { trail, taken } = draft;
  const inner = sampler.write(second, { ...emptyDraft(kind), trail, taken }, route);
  sampler.tokenizer = tokenizer;
  if (!inner) return sampler.random.chance(0.5) ? undefined : sampler.write(first, draft, route);

  const outer = { ...draft, taken: inner.taken };
  for (const spelling of spellings(inner, draft.kind)) {
    const written = append(outer, spelling);
    const reading = read(parser, draft, written);
    if (reading.ok && reading.end === written.out.length) return written;
  }
  const ahead = typeof inner.out === "string" && draft.kind !== ITEMS ? inner.out : "";
  const written = sampler.write(first, { ...outer, ahead }, route);
  return written && { ...written, ahead: "" };
}
