import type { AsciiNode } from "../../binary/ascii/ascii.js";
import type { CoreParser, LiteralNode } from "../../core/node.js";
import type { Context, Target } from "../context.js";
import { emitAscii } from "./ascii.js";
import { emitChoice } from "./choice.js";
import { emitBytes, emitFields } from "./fields.js";
import { emitCounted, emitDispatch, emitRead, emitRegion } from "./formats.js";
import { emitLiteral, emitUnit } from "./leaves.js";
import { emitLook } from "./look.js";
import { emitPattern } from "./pattern.js";
import { emitPrecedence } from "./precedence.js";
import { emitRelinked } from "./relink.js";
import { emitRepeat } from "./repeat.js";
import { emitAnnotation, emitCommit } from "./reporting.js";
import { emitRule } from "./rule.js";
import { emitSequence } from "./sequence.js";
import { emitSpace } from "./space.js";
import { closeBody, emitCall, emitClosure, openBody } from "./steps.js";
import { emitTransform } from "./transform.js";
import { emitGet, emitStore } from "./variables.js";

function emitNode(context: Context, parser: CoreParser, target: Target): void {
  const { node } = parser;
  switch (node.kind) {
    case "literal":
      if (typeof node.text !== "string" && node.text.length > 1)
        return emitBytes(context, parser, node, target);
      return emitLiteral(context, parser as CoreParser<LiteralNode>, target);
    case "pattern":
      return emitPattern(context, parser, parser, target);
    case "unit":
      return emitUnit(context, parser, target);
    case "field":
      return emitFields(context, [parser], [target.value], target.fail);
    case "sequence":
      return emitSequence(context, node, target);
    case "choice":
      return emitChoice(context, parser, target);
    case "repeat":
      return emitRepeat(context, parser, node, target);
    case "transform":
      return emitTransform(context, parser, node, target);
    case "look":
      return emitLook(context, parser, node, target);
    case "annotation":
      return emitAnnotation(context, parser, node, target);
    case "commit":
      return emitCommit(context, node, target);
    case "rule":
      return emitRule(context, parser, node, target);
    case "precedence":
      return emitPrecedence(context, parser, node, target);
    case "wrapper":
      if (node.transparent) return context.emit(node.children[0]!, target);
      return emitRelinked(context, parser, target);
    case "primitive":
      if (node.gets) return emitGet(context, parser, node.gets, target);
      if (node.comments) return emitSpace(context, parser, node.comments, target);
      if (node.sized)
        return emitRead(context, parser, "sized.read", String(node.sized.size), target);
      return emitClosure(context, parser, target);
    case "counted":
      return emitCounted(context, parser, node, target);
    case "dispatch":
      return emitDispatch(context, parser, node, target);
    case "store":
      return emitStore(context, parser, node, target);
    case "region":
      return emitRegion(context, parser, node, target);
    case "ascii":
      return emitAscii(context, parser as CoreParser<AsciiNode>, target, emitNode);
    case "dynamic":
    case "block":
    case "longest":
    case "anyOrder":
    case "balanced":
    case "lexer":
    case "memo":
    case "recover":
    case "reparse":
    case "bitwise":
      return emitRelinked(context, parser, target);
    default:
      node satisfies never;
  }
}

export function emitParser(context: Context, parser: CoreParser, target: Target): void {
  const { program } = context;
  if (program.layout.hasOwnFunction(parser)) {
    emitCall(context, parser, `${program.functionOf(parser, !!target.value)}(state, at)`, target);
  } else {
    emitNode(context, parser, target);
  }
}

export function emitFunctionBody(context: Context, parser: CoreParser, keep: boolean): void {
  const target = openBody(context, keep);
  emitNode(context, parser, target);
  closeBody(context, target);
}
