// What a grammar would read at the end of a text.
import { tokenOf } from "../../analysis/names.js";
import { isChoice } from "../../analysis/roles.js";
import type { PrecedenceNode } from "../../combinators/precedence/node.js";
import { examplesOf } from "../../completion/examples.js";
import type { Extent } from "../../core/extent.js";
import { probe } from "../../core/kinds/choice/probe.js";
import type { CoreParser } from "../../core/node.js";
import { ITEMS } from "../../core/state.js";
import { remembered } from "../../regexp/cache.js";
import { factsOfLeaf } from "../tree/tokens.js";
import { literalsOf, tokenPartsOf } from "./brackets.js";
import { bracketsAround, openerOf, type Call } from "./calls.js";
import type { Piece } from "./fixes.js";
import { unlessThrown } from "../../editing/unless-thrown.js";

export interface Offer extends Piece {
  readonly leaf?: CoreParser;
  /** Whether all that is open there fails, unless this or another such offer comes. */
  readonly isRequired: boolean;
  readonly opens?: boolean;
  readonly isOperator?: boolean;
  /** Whether an earlier offer is an alternative of the same choice, and so leads to the same place. */
  readonly isRepeat?: boolean;
}

export interface Outlook {
  readonly offers: readonly Offer[];
  /** The openers of the brackets that are open, innermost first. */
  readonly open: readonly Extent[];
  /** It is the same for two texts that leave the grammar in the same place. */
  readonly key: string;
}

/** A name comes first that no text is likely to use. */
const STAND_INS = ["zq", "Zq", "1", '"zq"', "'zq'"];

/** A text that a leaf reads: space if it reads that alone, and else the stand-in for a hole. */
const sampleOf = /* @__PURE__ */ remembered((leaf: CoreParser): string | undefined => {
  const reader = tokenOf(leaf)?.rule ?? leaf;
  if (reader.reads & ITEMS) return STAND_INS[0];
  const texts = [...STAND_INS, ...examplesOf([leaf]), " ", "\n"];
  return texts.find((text) => unlessThrown(() => reader.parse(text).ok));
});

/** Whether a sequence is known to need more than its first token. */
const needsMore = /* @__PURE__ */ remembered((sequence: CoreParser): boolean =>
  tokenPartsOf(sequence).some((part, index) => index && probe(part.run, "")?.passes === false),
);

let lastId = 0;
const idOf = /* @__PURE__ */ remembered((_: CoreParser): number => ++lastId);

/** What the calls around an attempt say of it. */
function contextOf(attempt: Call) {
  let isRequired = true;
  let isOperator = false;
  let label: string | undefined;
  /** The outermost choice of which it is a whole alternative, while no sequence has been passed. */
  let choice: object = attempt;
  let isWhole = true;
  /** Whether it would do for all that has been passed, as a name does for an expression. */
  let isEnough = true;
  for (let call = attempt.parent; call; call = call.parent) {
    const { event } = call;
    if (call.to >= attempt.from) isRequired = false;
    if (call.from < attempt.from) continue;
    if (event.type === "label") {
      if (!event.names.length) isRequired = false;
      else if (isEnough || !label) label = event.names[0];
    } else if (event.type === "part" && event.role === "operator") {
      const { operators } = event.parent.node as PrecedenceNode;
      // Operators of one fixity are alike, but that the loosest can join what no other can.
      const { fixity, level } = operators[event.index - 1]!;
      const isLoosest = level === operators.at(-1)!.level;
      if (isWhole)
        choice = operators.find(
          (other) => other.fixity === fixity && (!isLoosest || other.level === level),
        )!;
      isOperator = true;
      isWhole = false;
    } else if (event.type === "other") {
      const { node } = event.parser;
      const { kind } = node;
      isWhole &&= isChoice(node) || kind === "precedence";
      isEnough &&= kind !== "sequence" || !needsMore(event.parser);
      if (isWhole && isChoice(node)) choice = call;
    }
  }
  return { isRequired, isOperator, label, choice };
}

/** The outlook at the end of a text, from the attempts that failed there. */
export function outlookOf(attempts: readonly Call[], allowsHoles: boolean): Outlook {
  const holes: [object, Offer][] = [];
  const literals: [object, Offer][] = [];
  for (const attempt of attempts) {
    const leaf = attempt.event.parser;
    const { label, choice, ...facts } = contextOf(attempt);
    const brackets = bracketsAround(attempt, attempt.from);
    for (const text of literalsOf(leaf)) {
      const opens = brackets.some(({ call, open }) => call.from === attempt.from && open === text);
      const isCloser = facts.isRequired && !opens && brackets[0]?.close === text;
      const closes = isCloser ? openerOf(brackets[0]!) : undefined;
      literals.push([choice, { ...facts, text, name: text.trim() && text, opens, closes }]);
    }
    const text = !literalsOf(leaf).length && sampleOf(leaf);
    if (!text) continue;
    if (!text.trim()) literals.push([choice, { ...facts, text, name: "" }]);
    else if (allowsHoles)
      holes.push([
        choice,
        { ...facts, text, leaf, name: label ?? factsOfLeaf(leaf).name, isHole: true },
      ]);
  }
  // The plainest hole comes first.
  const rankOf = ([, { text }]: [object, Offer]): number => [...STAND_INS, text].indexOf(text);
  holes.sort((a, b) => rankOf(a) - rankOf(b));
  const choices = new Set<object>();
  const offers = new Map<string, Offer>();
  for (const [choice, offer] of [...holes, ...literals]) {
    const known = offers.get(offer.text);
    if (!known || (offer.isRequired && !known.isRequired) || (offer.closes && !known.closes))
      offers.set(offer.text, { ...offer, isRepeat: !known && choices.has(choice) });
    choices.add(choice);
  }
  const at = attempts[0]?.from ?? 0;
  const open = bracketsAround(attempts[0]).filter(({ call }) => call.from < at);
  let key = `${offers.size} ${open[0]?.call.from}`;
  for (const attempt of [attempts[0], attempts.at(-1)])
    for (let call = attempt; call; call = call.parent)
      if (call.event.parser.node.kind === "sequence")
        key += ` ${idOf(call.event.parser)}.${call.parts.length}`;
  return {
    offers: [...offers.values()],
    open: open.map(openerOf),
    key,
  };
}
