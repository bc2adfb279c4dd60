// The statements that decide what runs next: blocks, branches, loops and jumps.
import { ignore, seq } from "pipeparse";
import {
  combine,
  declares,
  many,
  map,
  named,
  next,
  optional,
  refers,
  scope,
} from "pipeparse/combinators";
import type { ControlValues, Rules } from "./rules.js";
import { localName, localNames, name, symbol, word } from "./tokens.js";
import type { Clause, Statement } from "./tree.js";

export const controlRules: Rules<ControlValues> = {
  Do: (r) =>
    seq(word("do"), r.Block.pipe(scope()), word("end")).pipe(
      combine((_do, body): Statement => ({ type: "DoStatement", body })),
    ),

  While: (r) =>
    seq(word("while"), r.Expression, word("do"), r.Block.pipe(scope()), word("end")).pipe(
      combine((_while, condition, _do, body): Statement => ({
        type: "WhileStatement",
        condition,
        body,
      })),
    ),

  Repeat: (r) =>
    seq(word("repeat"), r.Block, word("until"), r.Expression).pipe(
      combine((_repeat, body, _until, condition): Statement => ({
        type: "RepeatStatement",
        condition,
        body,
      })),
      // The condition sees the names of the body.
      scope(),
    ),

  If: (r) =>
    seq(
      word("if"),
      r.Expression,
      word("then"),
      r.Block.pipe(scope()),
      r.ElseIf.pipe(many()),
      r.Else.pipe(optional()),
      word("end"),
    ).pipe(
      combine((_if, condition, _then, body, others, last): Statement => ({
        type: "IfStatement",
        clauses: [{ type: "IfClause", condition, body }, ...others, ...(last ? [last] : [])],
      })),
    ),

  ElseIf: (r) =>
    seq(word("elseif"), r.Expression, word("then"), r.Block.pipe(scope())).pipe(
      combine((_elseif, condition, _then, body): Clause => ({
        type: "ElseifClause",
        condition,
        body,
      })),
    ),

  Else: (r) =>
    seq(word("else"), r.Block.pipe(scope())).pipe(
      combine((_else, body): Clause => ({ type: "ElseClause", body })),
    ),

  NumericFor: (r) =>
    seq(
      ignore(word("for")),
      // A loop's head is a rule, so that its variables are seen only after it.
      seq(
        localName,
        ignore(symbol("=")),
        r.Expression,
        ignore(symbol(",")),
        r.Expression,
        symbol(",").pipe(next(r.Expression), optional(null)),
      ).pipe(named("ForRange")),
      ignore(word("do")),
      r.Block,
      ignore(word("end")),
    ).pipe(
      combine(([variable, start, end, step], body): Statement => ({
        type: "ForNumericStatement",
        variable,
        start,
        end,
        step,
        body,
      })),
      scope(),
    ),

  GenericFor: (r) =>
    seq(
      word("for"),
      seq(localNames, word("in"), r.ExpressionList).pipe(named("ForIterators")),
      word("do"),
      r.Block,
      word("end"),
    ).pipe(
      combine((_for, [variables, , iterators], _do, body): Statement => ({
        type: "ForGenericStatement",
        variables,
        iterators,
        body,
      })),
      scope(),
    ),

  Label: () =>
    seq(symbol("::"), name.pipe(declares("label")), symbol("::")).pipe(
      combine((_, label): Statement => ({ type: "LabelStatement", label })),
    ),

  Goto: () =>
    seq(word("goto"), name.pipe(refers("label"))).pipe(
      combine((_, label): Statement => ({ type: "GotoStatement", label })),
    ),

  Break: () => word("break").pipe(map((): Statement => ({ type: "BreakStatement" }))),

  Return: (r) =>
    seq(word("return"), r.ExpressionList.pipe(optional()), symbol(";").pipe(optional())).pipe(
      combine((_, values = []): Statement => ({ type: "ReturnStatement", arguments: values })),
    ),
};
