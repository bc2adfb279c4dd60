import { describe } from "../../analysis/table.js";
import { showPattern } from "../../analysis/names.js";
import type { LiteralNode, PatternNode, UnitNode } from "../../core/node.js";
import { BYTES, ITEMS, TEXT } from "../../core/state.js";
import { readPattern, type Branches } from "../../regexp/read.js";
import { looking } from "../looks.js";
import { constantPart, dropped, needsValue, oneWay, type Entry, type Write } from "../part.js";
import type { Tail } from "../records.js";
import { gapPart, matchLength, putText } from "../text.js";
import { INTEGER, show, STRING } from "../values.js";

export const literalPart: Entry<LiteralNode> = ({ node }, _, keep) => {
  const { text, value, boundary } = node;
  const runsOn: Tail["runsOn"] =
    boundary && ((own, next) => matchLength(boundary, own + next, own.length) >= 0);
  const write: Write =
    typeof text === "string"
      ? (out) => putText(out, text, runsOn)
      : text.length === 1
        ? (out) => out.put(text[0]!)
        : (out) => out.putAll(text);
  return keep ? constantPart(value, write) : dropped(write, text === " ");
};

/** The shortest text of a pattern's first alternative, if no class or reference leaves it open. */
function firstText([row = []]: Branches): string | undefined {
  let text = "";
  for (const { kind, source, min, branches } of row) {
    if (!min || kind === "anchor" || kind === "ahead" || kind === "behind") continue;
    const plain = /^(?:\\([^\w])|([^\\[.]+))$/.exec(source);
    const one = kind === "group" ? firstText(branches) : (plain?.[1] ?? plain?.[2]);
    if (one === undefined) return undefined;
    text += one.repeat(min);
  }
  return text;
}

export const patternPart: Entry<PatternNode> = (parser, linker, keep) => {
  const { regexp, group } = parser.node;
  const { peeks } = linker.traits(parser);
  const matches = (text: string): boolean => matchLength(regexp, text) === text.length;
  const runsOn: Tail["runsOn"] = (text, next) => matchLength(regexp, text + next) !== text.length;
  const name = showPattern(regexp);

  if (!keep) {
    if (!peeks && matches("")) return matches(" ") ? gapPart(linker) : dropped(() => true);
    const text =
      [" ", "\n", "\r\n"].find(matches) ?? firstText(readPattern(regexp)) ?? needsValue(name);
    return dropped((out) => putText(out, text, runsOn), text === " ");
  }
  if (group) oneWay(`a group of ${name}`, "match the text around it apart, with between or skip");

  const expected = "text that matches " + name;
  const look = looking(parser, linker);
  const write: Write = (out, value) => {
    if (typeof value !== "string") return out.refuse(value, "a string");
    if (peeks)
      look(out, (own) =>
        own === value ? undefined : `expected ${expected}, found ${show(value)}`,
      );
    else if (!matches(value)) return out.refuse(value, expected);
    return putText(out, value, runsOn);
  };
  return { write, sorts: STRING };
};

function isCharacter(value: unknown): value is string {
  return typeof value === "string" && value.length === (value.codePointAt(0)! > 0xffff ? 2 : 1);
}

export const unitPart: Entry<UnitNode> = (parser, _, keep) => {
  const { test, reads, token } = parser.node;
  const name = describe(parser);
  if (token || reads === ITEMS)
    oneWay("the token " + name, "read the text itself, with lexeme(space)");
  if (!keep) needsValue(name);
  const write: Write = (out, value) => {
    const fits =
      out.kind === TEXT
        ? isCharacter(value)
        : typeof value === "number" && Object.is(value & 0xff, value);
    try {
      if (!fits || !test(value as never)) return out.refuse(value, name);
    } catch (thrown) {
      return out.caught(value, thrown);
    }
    return typeof value === "string" ? putText(out, value) : out.put(value as number);
  };
  return reads === BYTES ? { write, sorts: INTEGER, width: 1 } : { write, sorts: STRING | INTEGER };
};
