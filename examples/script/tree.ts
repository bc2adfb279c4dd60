import type { Span } from "pipeparse";

/** A span runs from a node's first token to its last, without the space around it. */
type Node<Type extends string, Fields = unknown> = { type: Type; span: Span } & Fields;

export type Name = Node<"name", { name: string }>;

/** Stands for a line with an error. It keeps what is indented under it, and any `else` after that. */
export type Invalid = Node<"invalid", { message: string; body: Statement[]; branches: Branch[] }>;

export type Expression =
  | Name
  | Node<"literal", { value: number | string | boolean | null }>
  | Node<"list", { items: Expression[] }>
  | Node<"group", { inner: Expression }>
  | Node<"call", { callee: Expression; arguments: Expression[] }>
  | Node<"index", { target: Expression; index: Expression }>
  | Node<"member", { target: Expression; member: Name }>
  | Node<"unary", { operator: string; operand: Expression }>
  | Node<"binary", { operator: string; left: Expression; right: Expression }>;

/** An `if` or `else if` with its body, or an `else`, which has no condition. */
export interface Branch {
  condition: Expression | Invalid | null;
  body: Statement[];
}

export type Statement =
  | Invalid
  | Node<"expression", { expression: Expression }>
  | Node<"assign", { target: Expression; value: Expression }>
  | Node<"return", { value: Expression | null }>
  | Node<"break" | "continue">
  | Node<"if", { branches: Branch[] }>
  | Node<"while", { condition: Expression; body: Statement[] }>
  | Node<"for", { variable: Name; items: Expression; body: Statement[] }>
  | Node<"function", { name: Name; parameters: Name[]; body: Statement[] }>;

/** The span from the start of one thing to the end of another. */
export function across(first: { span: Span }, last: { span: Span } = first): Span {
  return { ...first.span, end: last.span.end };
}
