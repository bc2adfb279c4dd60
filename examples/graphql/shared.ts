// The rules that operations and the type system share: names, values, types and directives.
import { alt, createLanguage, ignore, seq, type Language, type Parser } from "pipeparse";
import {
  between,
  combine,
  hidden,
  label,
  many,
  map,
  next,
  optional,
  refers,
  tryMap,
} from "pipeparse/combinators";
import { blockString, quotedString } from "./strings.js";
import { listIn, name, number, token, word } from "./tokens.js";
import type * as Tree from "./tree.js";

interface Values {
  Name: Tree.Name;
  Variable: Tree.Variable;
  StringValue: Tree.StringValue;
  Description: Tree.StringValue;
  Value: Tree.Value;
  ConstValue: Tree.Value;
  DefaultValue: Tree.Value;
  Arguments: Tree.Argument[];
  ConstArguments: Tree.Argument[];
  Directive: Tree.Directive;
  ConstDirective: Tree.Directive;
  Type: Tree.Type;
  NamedType: Tree.NamedType;
  ListType: Tree.ListType;
}

export type SharedRules = Language<Values>;

const scalar = alt(
  number.pipe(
    map((value): Tree.Value => ({ kind: /[.eE]/.test(value) ? "FloatValue" : "IntValue", value })),
  ),
  alt(word("true"), word("false")).pipe(
    map((text): Tree.Value => ({ kind: "BooleanValue", value: text === "true" })),
  ),
  word("null").pipe(map((): Tree.Value => ({ kind: "NullValue" }))),
  name.pipe(map((value): Tree.Value => ({ kind: "EnumValue", value }))),
);

export function sharedRules(locate: Tree.Locate): SharedRules {
  const pair = <Kind extends string>(kind: Kind, value: Parser<Tree.Value>) =>
    seq(rules.Name, ignore(token(":")), value).pipe(
      combine((name, value) => ({ kind, name, value })),
      locate,
    );

  const value = (inner: Parser<Tree.Value>, variable: Parser<Tree.Value>) =>
    alt(
      variable,
      rules.StringValue,
      scalar.pipe(locate),
      inner.pipe(
        many(),
        between(token("["), token("]")),
        map((values): Tree.Value => ({ kind: "ListValue", values })),
        locate,
      ),
      pair("ObjectField", inner).pipe(
        many(),
        between(token("{"), token("}")),
        map((fields): Tree.Value => ({ kind: "ObjectValue", fields })),
        locate,
      ),
    ).pipe(label("value"));

  const directive = (args: Parser<Tree.Argument[]>) =>
    seq(ignore(token("@")), rules.Name.pipe(refers("directive")), args.pipe(optional())).pipe(
      combine((name, args = []): Tree.Directive => ({ kind: "Directive", name, arguments: args })),
      locate,
    );

  const misplacedVariable = token(
    seq("$", /[A-Za-z_]\w*/).pipe(
      tryMap(([, name], reject) =>
        reject({ message: `a constant cannot use the variable $${name}`, code: "not-constant" }),
      ),
    ),
  ).pipe(hidden());

  const rules: SharedRules = createLanguage<Values>({
    Name: () =>
      name.pipe(
        map((value): Tree.Name => ({ kind: "Name", value })),
        locate,
      ),
    Variable: (r) =>
      token("$").pipe(
        next(r.Name),
        map((name): Tree.Variable => ({ kind: "Variable", name })),
        locate,
      ),
    StringValue: () =>
      token(
        alt(
          blockString.pipe(map((value) => stringValue(value, true))),
          quotedString.pipe(map((value) => stringValue(value, false))),
        ),
      ).pipe(label("string"), locate),
    Description: (r) => r.StringValue.pipe(label("description")),

    Value: (r) => value(r.Value, r.Variable.pipe(refers("variable"))),
    ConstValue: (r) => value(r.ConstValue, misplacedVariable),
    DefaultValue: (r) => token("=").pipe(next(r.ConstValue)),
    Arguments: (r) => pair("Argument", r.Value).pipe(listIn("(", ")")),
    ConstArguments: (r) => pair("Argument", r.ConstValue).pipe(listIn("(", ")")),
    Directive: (r) => directive(r.Arguments),
    ConstDirective: (r) => directive(r.ConstArguments),

    Type: (r) =>
      seq(alt(r.NamedType, r.ListType), token("!").pipe(optional())).pipe(
        combine((type, nonNull): Tree.Type => (nonNull ? { kind: "NonNullType", type } : type)),
        label("type"),
        locate,
      ),
    NamedType: (r) =>
      r.Name.pipe(
        refers("type"),
        map((name): Tree.NamedType => ({ kind: "NamedType", name })),
        locate,
      ),
    ListType: (r) =>
      r.Type.pipe(
        between(token("["), token("]")),
        map((type): Tree.ListType => ({ kind: "ListType", type })),
        locate,
      ),
  });
  return rules;
}

function stringValue(value: string, block: boolean): Tree.StringValue {
  return { kind: "StringValue", value, block };
}
