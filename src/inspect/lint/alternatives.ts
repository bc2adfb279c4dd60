import type { AbilitiesOf } from "../../analysis/abilities.js";
import { tokenOf } from "../../analysis/names.js";
import { describe, soleChild } from "../../analysis/table.js";
import type { Grammar } from "../../analysis/walk.js";
import { FAIL, MATCH } from "../../core/abilities.js";
import type { CoreParser, LiteralNode } from "../../core/node.js";
import { factsOfPattern } from "../../regexp/facts.js";
import { fromBytes } from "../sample/draft.js";
import { isOptional, lintMessage, sketch, type LintMessage } from "./message.js";

/** Bounds how many parsers are opened to spell out one alternative. */
const MAX_OPENED = 100;

/** Opens a parser into the parts of its nested sequences, or of its nested choices. */
export function flatten(parser: CoreParser, kind: "sequence" | "choice"): CoreParser[] {
  const parts: CoreParser[] = [];
  const opened = new Set<CoreParser>();
  const pending = [parser];
  for (let part, budget = MAX_OPENED; (part = pending.pop());) {
    const { node } = part;
    const recurs = node.kind === "rule" && opened.has(part);
    opened.add(part);
    const child = budget-- > 0 && !recurs && soleChild(part);
    if (child) pending.push(child);
    else if (budget > 0 && node.kind === kind) pending.push(...[...node.children].reverse());
    else parts.push(part);
  }
  return parts;
}

const textOf = ({ text }: LiteralNode): string =>
  typeof text === "string" ? text : fromBytes(text);

function matchesStartOf(regexp: RegExp, text: string): boolean {
  regexp.lastIndex = 0;
  return regexp.test(text);
}

/** Whether `early` matches wherever `late` does. */
function covers({ node: early }: CoreParser, { node: late }: CoreParser): boolean {
  if (late.kind !== "literal" || !late.text.length) return false;
  if (early.kind !== "literal" && early.kind !== "pattern") return false;
  const text = textOf(late);
  const anyCase = late.regexp && text.toLowerCase() !== text.toUpperCase();
  const foldsAlike = early.kind === "literal" && early.regexp?.flags === late.regexp?.flags;
  if (anyCase && !early.regexp?.ignoreCase && !foldsAlike) return false;
  if (early.kind === "pattern") {
    return matchesStartOf(early.regexp, text) && factsOfPattern(early.regexp).ignoresSurroundings;
  }
  if (early.regexp ? !matchesStartOf(early.regexp, text) : !text.startsWith(textOf(early))) {
    return false;
  }
  const after = text.slice(early.text.length);
  if (!early.boundary) return true;
  return after
    ? !matchesStartOf(early.boundary, after)
    : String(early.boundary) === String(late.boundary);
}

function isSame(first: CoreParser, second: CoreParser): boolean {
  const [a, b] = [first.node, second.node];
  if (a === b) return true;
  if (a.kind === "pattern" && b.kind === "pattern") return String(a.regexp) === String(b.regexp);
  if (a.kind === "unit" && b.kind === "unit") {
    const rule = tokenOf(first)?.rule;
    return a.test === b.test || (!!rule && rule === tokenOf(second)?.rule);
  }
  if (a.kind !== "literal" || b.kind !== "literal") return false;
  return textOf(a) === textOf(b) && `${a.regexp} ${a.boundary}` === `${b.regexp} ${b.boundary}`;
}

/** One way through an alternative. */
interface Option {
  readonly parser: CoreParser;
  readonly parts: readonly CoreParser[];
  /** How many of the parts decide it: those after them cannot fail. */
  readonly deciding: number;
}

/** If `early` takes all that `late` would, the parts of the two at which that is settled. */
function takeover(early: Option, late: Option): [CoreParser, CoreParser] | undefined {
  const last = early.deciding - 1;
  if (last < 0 || last >= late.parts.length) return undefined;
  for (let i = 0; i < last; i++) if (!isSame(early.parts[i]!, late.parts[i]!)) return undefined;
  const pair: [CoreParser, CoreParser] = [early.parts[last]!, late.parts[last]!];
  return isSame(...pair) || covers(...pair) ? pair : undefined;
}

const isLonger = ({ node: short }: CoreParser, { node: long }: CoreParser): boolean =>
  short.kind === "literal" && long.kind === "literal" && long.text.length > short.text.length;

export function deadAlternatives({ places }: Grammar, can: AbilitiesOf): LintMessage[] {
  const neverFails = (parser: CoreParser): boolean =>
    !!(can(parser) & MATCH) && !(can(parser) & FAIL);
  const optionOf = (parser: CoreParser): Option => {
    const parts = flatten(parser, "sequence");
    let deciding = parts.length;
    while (deciding && neverFails(parts[deciding - 1]!)) deciding--;
    return { parser, parts, deciding };
  };

  const messages: LintMessage[] = [];
  for (const [choice, { rule }] of places) {
    if (choice.node.kind !== "choice") continue;
    const { children } = choice.node;
    const unreachable = (text: string): number =>
      messages.push(lintMessage("unreachable-alternative", rule, text));
    const earlier: Option[] = [];

    for (const [index, alternative] of children.entries()) {
      const options = flatten(alternative, "choice").map(optionOf);
      const takers = options.map((late) => earlier.find((early) => takeover(early, late)));
      let shadowed = false;
      options.forEach((late, i) => {
        const pair = takers[i] && takeover(takers[i], late);
        if (!pair || !isLonger(...pair)) return;
        const [short, long] = pair.map(describe);
        shadowed = true;
        messages.push(
          lintMessage(
            "shadowed-literal",
            rule,
            `${short} comes before ${long} and matches its start, so ${long} is never read. ` +
              "Put the longer one first, or use stringFrom() or keyword().",
          ),
        );
      });
      // A rule that is used elsewhere too may well have some options that are of no use here.
      if (!shadowed && takers.length && takers.every(Boolean)) {
        unreachable(
          `alternative ${index + 1}, ${sketch(alternative)}, can never match, because ` +
            `${sketch(takers[0]!.parser)} before it matches wherever it would. ` +
            "Move it before that one, or remove it.",
        );
      }
      if (index + 1 < children.length && neverFails(alternative)) {
        unreachable(
          isOptional(choice)
            ? `${sketch(alternative)} never fails, so the fallback after it is never used. ` +
                "Remove the optional(), or make the parser need some input."
            : `${sketch(alternative)} never lets the choice go on, so ${sketch(children[index + 1]!)} ` +
                "after it is never tried. Move it last, or make it need some input.",
        );
        break;
      }
      earlier.push(...options);
    }
  }
  return messages;
}
