import type { DispatchNode } from "../../combinators/dispatch/kind.js";
import type { CoreParser } from "../../core/node.js";
import { BYTES } from "../../core/state.js";
import { DECLINED } from "../fault.js";
import { FAILED, forwards } from "../forwards.js";
import { guessing, NO_GUESS } from "../placeholders.js";
import { looking, OTHER_CASE } from "../looks.js";
import { admits, Obstacle, type Entry, type Linker, type Part, type Write } from "../part.js";
import { ANY, show } from "../values.js";
import { isAnyPending } from "../variables.js";
import { chooseAmong, linkAlternatives, type Alternative } from "./alternatives.js";

/** The values that pick a case. In a record or an array, its key is only their text. */
function valuesOf(key: unknown): unknown[] {
  if (typeof key !== "string") return [key];
  const big = /^-?\d+$/.test(key) ? [BigInt(key)] : [];
  return [Number(key), key, ...big, true, false, null, undefined].filter(
    (value) => String(value) === key,
  );
}

/** Writes the first of some tags that can be. One that is a byte wherever it stands is remembered. */
function withTag(writeTag: Write, tags: readonly unknown[], part: Part): Part {
  const { write: body, sorts, only, sized } = part;
  const writeAny = guessing(writeTag, tags);
  const unwritable = (): string => `the tag ${show(tags[0])} cannot be written`;
  let byte = -1;
  const lead: Write = (out, value) => {
    const { length, dependence, kind } = out;
    const changes = out.journal.length;
    if (writeAny(out) === NO_GUESS) return out.refuse(value, unwritable, DECLINED);
    const isPlain =
      out.dependence === dependence && out.journal.length === changes && !out.effort.marks;
    if (isPlain && kind === BYTES && out.length === length + 1) byte = out.units[length]!;
    return true;
  };
  const write: Write = (out, value) =>
    (byte >= 0 ? out.put(byte) : lead(out, value)) && body(out, value);
  return { write, sorts, only, sized };
}

/** How many small numbers are tried as a tag that has no case. */
const SPARE_TAGS = 256;

/** What goes before a case that is picked by what the output holds, which is checked later. */
function checkedLead(
  { children, select }: DispatchNode,
  linker: Linker,
  index: number,
  tag: Write,
): (part: Part) => Part {
  const look = looking(children[0]!, linker);
  const judge = (own: unknown): string | undefined =>
    select(own) === index ? undefined : OTHER_CASE;
  return ({ write, sorts, only, sized }) => ({
    sorts,
    only,
    sized,
    write: (out, value) => look(out, judge) && tag(out, undefined) && write(out, value),
  });
}

/** Writes the tag of the first case that can write the value. */
function byValue(parser: CoreParser<DispatchNode>, linker: Linker, keep: boolean): Part {
  const { node } = parser;
  const { children, tags, select } = node;
  const first = children[0]!;
  const { empty, peeks } = linker.traits(first);
  const tag = linker.part(first, true);
  const valuesByCase = children.map((): unknown[] => []);
  for (const key of tags)
    for (const value of valuesOf(key))
      if (select(value) === select(key)) valuesByCase[select(key)]!.push(value);

  const otherwise = select(Symbol());
  const alternatives = children.slice(1).map((body, i): Alternative => {
    const index = i + 1;
    let values = valuesByCase[index]!;
    if (empty && peeks) return { parser: body, lead: checkedLead(node, linker, index, () => true) };
    if (index === otherwise && !values.length) {
      // Its tag is what `writtenAs` says, or what the case gets from a variable; or else any other.
      const free = linker.attempt(first, false);
      if (
        !(free instanceof Obstacle) &&
        (empty || first.node.writtenAs || linker.traits(body).stateful)
      )
        return { parser: body, lead: checkedLead(node, linker, index, free.write) };
      const numbers = Array.from({ length: SPARE_TAGS }, (_, spare) => spare);
      values = [...numbers, ...numbers.map((code) => String.fromCharCode(code))].filter(
        (spare) => select(spare) === index,
      );
    }
    const fitting = values.filter((value) => admits(tag, value));
    return {
      parser: body,
      lead: (part) => withTag(tag.write, fitting.length ? fitting : values, part),
    };
  });
  const { options, obstacles } = linkAlternatives(alternatives, linker, keep);
  return chooseAmong(options, obstacles, keep ? parser : undefined);
}

function noCase(tag: unknown): Write {
  return (out, value) => out.refuse(value, () => "there is no case for the tag " + show(tag));
}

/** Runs a tag that reads nothing, and writes the case that it picks. */
function byTag({ node }: CoreParser<DispatchNode>, linker: Linker, keep: boolean): Write {
  const { children, select } = node;
  const run = forwards(children[0]!);
  const cases = children.slice(1).map((body) => linker.attempt(body, keep));
  if (cases.length && cases.every((part) => part instanceof Obstacle)) chooseAmong([], cases);
  const writes = cases.map((part): Write =>
    part instanceof Obstacle ? (out, value) => out.refuse(value, () => part.message) : part.write,
  );
  return (out, value) => {
    const tag = run(out);
    return tag !== FAILED && (writes[select(tag) - 1] ?? noCase(tag))(out, value);
  };
}

export const dispatchPart: Entry<DispatchNode> = (parser, linker, keep) => {
  const { empty, peeks, gets } = linker.traits(parser.node.children[0]!);
  if (!empty || peeks) return byValue(parser, linker, keep);
  const known = byTag(parser, linker, keep);
  if (!gets.length) return { write: known, sorts: ANY };
  // A variable that was stored and dropped takes its value from the case.
  const free = byValue(parser, linker, keep).write;
  return {
    sorts: ANY,
    write: (out, value) => (isAnyPending(out, gets) ? free : known)(out, value),
  };
};
