// How each kind of node is sampled. The type checker holds the table complete.
import { partsOf } from "../../analysis/roles.js";
import { soleChild } from "../../analysis/table.js";
import { ANYTHING, MATCH } from "../../core/abilities.js";
import type {
  AnnotationNode,
  CoreParser,
  Kinds,
  LookNode,
  Node,
  TransformNode,
} from "../../core/node.js";
import { append, type Draft } from "./draft.js";
import {
  writeAscii,
  writeBitwise,
  writeChecksummed,
  writeCounted,
  writeDispatch,
  writeRegion,
  writeStored,
} from "./formats.js";
import {
  fieldBytes,
  writeLiteral,
  writeMatch,
  writePrimitive,
  writeTokens,
  writeUnit,
} from "./leaves.js";
import { writeReparsed } from "./reparse.js";
import {
  writeAnyOrder,
  writeBlock,
  writeChoice,
  writeDynamic,
  writeExpression,
  writeLook,
  writeRepeat,
  writeRow,
  writeWrapped,
} from "./structures.js";
import type { Route, Drafting } from "./drafting.js";

type Fits = (part: CoreParser | undefined) => boolean;

interface Sampling<N extends Node> {
  /** Adds to a draft something that the parser should accept there. */
  write(sampler: Drafting, parser: CoreParser<N>, draft: Draft, route: Route): Draft | undefined;
  /** Whether it can be written, given which of its parts can. An absent part can. */
  fits(node: N, fits: Fits): boolean;
  /** How often it is written again when it refuses its own text; 0 if it is not checked. */
  tries(node: N): number;
  /** Whether callbacks decide what it accepts, so that real examples are worth keeping. */
  decided(node: N): boolean;
}

const always = (): boolean => true;
const never = (): boolean => false;
const unchecked = (): number => 0;
const firstFits = ({ children }: Node, fits: Fits): boolean => fits(children[0]);

function writeFirst(
  sampler: Drafting,
  parser: CoreParser,
  draft: Draft,
  route: Route,
): Draft | undefined {
  return sampler.write(partsOf(parser)[0]!, draft, route);
}

function plainLeaf<N extends Node>(write: Sampling<N>["write"]): Sampling<N> {
  return { write, fits: always, tries: unchecked, decided: never };
}

/** A kind that needs its first part, and that no check or callback can make refuse its text. */
function plain<N extends Node>(write: Sampling<N>["write"] = writeFirst): Sampling<N> {
  return { write, fits: firstFits, tries: unchecked, decided: never };
}

type Table = { readonly [Kind in Node["kind"]]: Sampling<Kinds[Kind]> };

function makeTable(): Table {
  return {
    literal: plainLeaf((sampler, { node }, draft) => writeLiteral(sampler, node, draft)),
    pattern: plainLeaf((sampler, parser, draft) =>
      writeMatch(sampler, parser, parser.node.regexp, draft),
    ),
    unit: plainLeaf(writeUnit),
    field: plainLeaf((sampler, { node }, draft) => append(draft, fieldBytes(sampler, node))),
    lexer: plainLeaf(writeTokens),
    primitive: {
      ...plainLeaf(writePrimitive),
      fits: ({ can = ANYTHING }) => !!(can & MATCH),
      decided: ({ like }) => !like,
    },
    sequence: {
      write: (sampler, { node }, draft, route) => writeRow(sampler, node.children, draft, route),
      fits: ({ children }, fits) => children.every(fits),
      tries: ({ children }) => (children.some((part) => part.node.kind === "look") ? 8 : 0),
      decided: never,
    },
    choice: { ...plain(writeChoice), fits: ({ children }, fits) => children.some(fits) },
    longest: { ...plain(writeChoice), fits: ({ children }, fits) => children.some(fits) },
    repeat: {
      write: writeRepeat,
      fits: ({ children: [item, other], min, until }, fits) =>
        (!min || fits(item)) && ((!until && min < 2) || fits(other)),
      tries: ({ until }) => (until ? 4 : 0),
      decided: never,
    },
    transform: {
      ...plain<TransformNode>((sampler, parser, draft, route) =>
        (parser.node.does?.type === "checksum" ? writeChecksummed : writeFirst)(
          sampler,
          parser,
          draft,
          route,
        ),
      ),
      tries: ({ mode }) => (mode === "check" ? 20 : 0),
      decided: ({ mode }) => mode === "check",
    },
    look: {
      ...plain<LookNode>((sampler, { node }, draft, route) =>
        writeLook(sampler, node, draft, route),
      ),
      fits: always,
    },
    annotation: { ...plain<AnnotationNode>(), decided: ({ name }) => name !== undefined },
    commit: plain(),
    memo: plain(),
    recover: plain(),
    wrapper: plain((sampler, parser, draft, route) =>
      (soleChild(parser) ? writeFirst : writeWrapped)(sampler, parser, draft, route),
    ),
    rule: { ...plain(), fits: ({ target }, fits) => fits(target()), tries: () => 3 },
    dynamic: {
      write: (sampler, { node }, draft, route) => writeDynamic(sampler, node, draft, route),
      fits: firstFits,
      tries: () => 8,
      decided: always,
    },
    counted: { write: writeCounted, fits: firstFits, tries: () => 8, decided: always },
    dispatch: {
      write: writeDispatch,
      fits: ({ children: [tag, ...cases] }, fits) => fits(tag) && cases.some(fits),
      tries: () => 8,
      decided: always,
    },
    store: plain(writeStored),
    region: {
      write: writeRegion,
      fits: ({ children }, fits) => children.every(fits),
      tries: () => 8,
      decided: always,
    },
    ascii: { ...plain(writeAscii), tries: () => 8 },
    bitwise: { write: writeBitwise, fits: firstFits, tries: () => 8, decided: always },
    precedence: { ...plain(writeExpression), tries: () => 3 },
    block: plain((sampler, { node }, draft, route) => writeBlock(sampler, node, draft, route)),
    anyOrder: {
      write: (sampler, { node }, draft, route) => writeAnyOrder(sampler, node, draft, route),
      fits: ({ children }, fits) => children.every(fits),
      tries: () => 3,
      decided: never,
    },
    balanced: plain((sampler, { node }, draft) =>
      writeRow(sampler, node.children.slice(0, 2), draft, []),
    ),
    reparse: { write: writeReparsed, fits: firstFits, tries: () => 3, decided: always },
  };
}

let table: Table | undefined;

export function samplingOf(node: Node): Sampling<Node> {
  return (table ??= makeTable())[node.kind] as Sampling<Node>;
}
