import { alt, seq } from "pipeparse";
import {
  combine,
  declares,
  map,
  next,
  optional,
  scope,
  sepBy,
  sepBy1,
} from "pipeparse/combinators";
import { number } from "./numbers.js";
import { withOperators } from "./operators.js";
import { withoutParentheses } from "./prefix.js";
import type { ExpressionValues, Rules } from "./rules.js";
import { literalString } from "./strings.js";
import { name, symbol, word } from "./tokens.js";
import type {
  Expression,
  Field,
  FunctionBody,
  FunctionDeclaration,
  Table,
  VarargLiteral,
} from "./tree.js";

const nil = word("nil").pipe(map((raw): Expression => ({ type: "NilLiteral", value: null, raw })));

const boolean = alt(word("true"), word("false")).pipe(
  map((raw): Expression => ({ type: "BooleanLiteral", value: raw === "true", raw })),
);

const vararg = symbol("...").pipe(
  map((raw): VarargLiteral => ({ type: "VarargLiteral", value: raw, raw })),
);

const parameters = name.pipe(declares("parameter"), sepBy1(symbol(",")));

export function declaration(
  identifier: FunctionDeclaration["identifier"],
  { parameters, body }: FunctionBody,
  { isLocal } = { isLocal: false },
): FunctionDeclaration {
  return { type: "FunctionDeclaration", identifier, isLocal, parameters, body };
}

export const expressionRules: Rules<ExpressionValues> = {
  Expression: (r) =>
    withOperators(
      alt(
        r.PrefixExpression.pipe(map(withoutParentheses)),
        nil,
        boolean,
        number,
        literalString,
        vararg,
        r.FunctionExpression,
        r.Table,
      ),
    ),

  ExpressionList: (r) => r.Expression.pipe(sepBy1(symbol(","))),

  FunctionExpression: (r) =>
    seq(word("function"), r.FunctionBody).pipe(combine((_, body) => declaration(null, body))),

  FunctionBody: (r) =>
    seq(symbol("("), r.Parameters.pipe(optional()), symbol(")"), r.Block, word("end")).pipe(
      combine((_open, parameters = [], _close, body) => ({ parameters, body })),
      scope(),
    ),

  Parameters: () =>
    alt(
      seq(parameters, symbol(",").pipe(next(vararg), optional())).pipe(
        combine((names, rest) => (rest ? [...names, rest] : names)),
      ),
      seq(vararg),
    ),

  Table: (r) =>
    seq(
      symbol("{"),
      r.Field.pipe(sepBy(alt(symbol(","), symbol(";")), { trailing: true })),
      symbol("}"),
    ).pipe(combine((_, fields): Table => ({ type: "TableConstructorExpression", fields }))),

  Field: (r) =>
    alt(
      seq(symbol("["), r.Expression, symbol("]"), symbol("="), r.Expression).pipe(
        combine((_open, key, _close, _equals, value): Field => ({ type: "TableKey", key, value })),
      ),
      seq(name, symbol("="), r.Expression).pipe(
        combine((key, _, value): Field => ({ type: "TableKeyString", key, value })),
      ),
      r.Expression.pipe(map((value): Field => ({ type: "TableValue", value }))),
    ),
};
