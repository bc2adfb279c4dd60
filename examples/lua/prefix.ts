// The manual's `var`, `functioncall` and `prefixexp` are left-recursive through each other. Here
// they are one rule: a name or an expression in parentheses, then any number of suffixes.
import { alt, seq } from "pipeparse";
import { combine, label, many, map, notFollowedBy, optional } from "pipeparse/combinators";
import type { Prefix, PrefixValues, Rules } from "./rules.js";
import { literalString } from "./strings.js";
import { name, symbol, variable } from "./tokens.js";
import type { Expression, Identifier, Member } from "./tree.js";

type Suffix = PrefixValues["Suffix"];
type Arguments = PrefixValues["Arguments"];

export function member(base: Expression, indexer: "." | ":", identifier: Identifier): Member {
  return { type: "MemberExpression", indexer, identifier, base };
}

export function withoutParentheses(prefix: Prefix): Expression {
  return prefix.type === "Parenthesized" ? prefix.inner : prefix;
}

export const prefixRules: Rules<PrefixValues> = {
  PrefixExpression: (r) => {
    const parenthesized = seq(symbol("("), r.Expression, symbol(")")).pipe(
      combine((_, inner): Prefix => ({ type: "Parenthesized", inner })),
    );
    return seq(alt(variable, parenthesized), r.Suffix.pipe(many())).pipe(
      // A "(" here always opens arguments. If they are broken, they must not be read again as the
      // start of a statement, which would double the time at each level of nested functions.
      notFollowedBy("("),
      combine((first, suffixes) =>
        suffixes.reduce<Prefix>((base, suffix) => suffix(withoutParentheses(base)), first),
      ),
    );
  },

  Suffix: (r) =>
    alt(
      seq(symbol("."), name).pipe(
        combine(
          (dot, key): Suffix =>
            (base) =>
              member(base, dot, key),
        ),
      ),
      seq(symbol("["), r.Expression, symbol("]")).pipe(
        combine((_, index): Suffix => (base) => ({ type: "IndexExpression", base, index })),
      ),
      seq(symbol(":"), name, r.Arguments).pipe(
        combine(
          (colon, method, call): Suffix =>
            (base) =>
              call(member(base, colon, method)),
        ),
      ),
      r.Arguments,
    ).pipe(label("operator")),

  Arguments: (r) =>
    alt(
      seq(symbol("("), r.ExpressionList.pipe(optional()), symbol(")")).pipe(
        combine((_, list = []): Arguments => (base) => ({
          type: "CallExpression",
          base,
          arguments: list,
        })),
      ),
      r.Table.pipe(
        map((table): Arguments => (base) => ({
          type: "TableCallExpression",
          base,
          arguments: table,
        })),
      ),
      literalString.pipe(
        map((argument): Arguments => (base) => ({ type: "StringCallExpression", base, argument })),
      ),
    ),
};
