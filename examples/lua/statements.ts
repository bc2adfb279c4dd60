import { alt, seq, type Reject, type Rejection } from "pipeparse";
import {
  combine,
  declares,
  label,
  many,
  next,
  optional,
  scope,
  sepBy1,
  to,
  tryMap,
} from "pipeparse/combinators";
import { declaration } from "./expressions.js";
import { member } from "./prefix.js";
import type { Prefix, Rules, StatementValues } from "./rules.js";
import { localNames, name, symbol, variable, word } from "./tokens.js";
import type { Call, Expression, Identifier, Member, Statement, Variable } from "./tree.js";

const isCall = (prefix: Prefix): prefix is Call => prefix.type.endsWith("CallExpression");

const isVariable = (prefix: Prefix): prefix is Variable =>
  prefix.type !== "Parenthesized" && !isCall(prefix);

/** The two start alike, for any length, so they are read as one and told apart afterwards. */
function assignmentOrCall(
  [targets, init]: [[Prefix, ...Prefix[]], Expression[] | undefined],
  reject: Reject,
): Statement | Rejection {
  if (init) {
    if (targets.every(isVariable)) return { type: "AssignmentStatement", variables: targets, init };
    return reject("only a name, an index or a member can be assigned to");
  }
  const [expression] = targets;
  if (targets.length === 1 && isCall(expression)) return { type: "CallStatement", expression };
  return reject("this is neither a call nor an assignment");
}

const emptyStatement = symbol(";").pipe(to(null));

const localFunctionName = name.pipe(declares("function", { visible: "after" }));

/** The colon of a method gives it a parameter that is not written. */
const colon = symbol(":").pipe(declares("parameter", { as: "self", visible: "after" }));

export const statementRules: Rules<StatementValues> = {
  Block: (r) =>
    seq(
      alt(r.Statement, emptyStatement).pipe(label("statement"), many()),
      r.Return.pipe(label("statement"), optional(null)),
    ).pipe(combine((statements, last) => [...statements, last].filter((each) => each !== null))),

  Statement: (r) =>
    alt(
      r.AssignmentOrCall,
      r.Local,
      r.LocalFunction,
      r.Function,
      r.If,
      r.NumericFor,
      r.GenericFor,
      r.While,
      r.Repeat,
      r.Do,
      r.Break,
      r.Goto,
      r.Label,
    ),

  AssignmentOrCall: (r) =>
    seq(
      r.PrefixExpression.pipe(sepBy1(symbol(","))),
      symbol("=").pipe(next(r.ExpressionList), optional()),
    ).pipe(tryMap(assignmentOrCall)),

  Local: (r) =>
    seq(word("local"), localNames, symbol("=").pipe(next(r.ExpressionList), optional())).pipe(
      combine((_, variables, init = []): Statement => ({
        type: "LocalStatement",
        variables,
        init,
      })),
    ),

  LocalFunction: (r) =>
    seq(word("local"), word("function"), localFunctionName, r.FunctionBody).pipe(
      combine((_local, _function, name, body) => declaration(name, body, { isLocal: true })),
    ),

  Function: (r) =>
    seq(word("function"), r.FunctionName, r.FunctionBody).pipe(
      combine((_, name, body) => declaration(name, body)),
      scope(),
    ),

  FunctionName: () =>
    seq(variable, symbol(".").pipe(next(name), many()), colon.pipe(next(name), optional())).pipe(
      combine((first, keys, method) => {
        const path = keys.reduce<Identifier | Member>((base, key) => member(base, ".", key), first);
        return method ? member(path, ":", method) : path;
      }),
    ),
};
