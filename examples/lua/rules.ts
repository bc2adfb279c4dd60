// The rules refer to each other across files, so the type of each one's value is declared here.
import type { Language, Parser } from "pipeparse";
import type * as Tree from "./tree.js";

/** `(a)` is no variable and `(f())` is no call, so the parentheses are kept until that is checked. */
export type Prefix = Tree.Variable | Tree.Call | { type: "Parenthesized"; inner: Tree.Expression };

export interface ExpressionValues {
  Expression: Tree.Expression;
  ExpressionList: Tree.Expression[];
  FunctionExpression: Tree.FunctionDeclaration;
  FunctionBody: Tree.FunctionBody;
  Parameters: Tree.FunctionBody["parameters"];
  Table: Tree.Table;
  Field: Tree.Field;
}

/** What follows an expression yields a function, which makes a node of that expression. */
export interface PrefixValues {
  PrefixExpression: Prefix;
  Suffix: (base: Tree.Expression) => Tree.Variable | Tree.Call;
  Arguments: (base: Tree.Expression) => Tree.Call;
}

export interface StatementValues {
  Block: Tree.Statement[];
  Statement: Tree.Statement;
  AssignmentOrCall: Tree.Statement;
  Local: Tree.Statement;
  LocalFunction: Tree.Statement;
  Function: Tree.Statement;
  FunctionName: Tree.Identifier | Tree.Member;
}

export interface ControlValues {
  Do: Tree.Statement;
  While: Tree.Statement;
  Repeat: Tree.Statement;
  If: Tree.Statement;
  ElseIf: Tree.Clause;
  Else: Tree.Clause;
  NumericFor: Tree.Statement;
  GenericFor: Tree.Statement;
  Label: Tree.Statement;
  Goto: Tree.Statement;
  Break: Tree.Statement;
  Return: Tree.Statement;
}

export type Values = ExpressionValues & PrefixValues & StatementValues & ControlValues;

/** Some of the rules, each of which may use all the others. */
export type Rules<Some> = { [Name in keyof Some]: (r: Language<Values>) => Parser<Some[Name]> };
