// The nodes of luaparse. Parentheses, empty statements and comments leave none.
type Node<Type extends string, Fields = unknown> = { type: Type } & Fields;
type Literal<Type extends string, Value> = Node<Type, { value: Value; raw: string }>;

export type Identifier = Node<"Identifier", { name: string }>;
export type NumericLiteral = Literal<"NumericLiteral", number>;
export type StringLiteral = Literal<"StringLiteral", string>;
export type VarargLiteral = Literal<"VarargLiteral", "...">;

export type Field =
  | Node<"TableKey", { key: Expression; value: Expression }>
  | Node<"TableKeyString", { key: Identifier; value: Expression }>
  | Node<"TableValue", { value: Expression }>;

export type Table = Node<"TableConstructorExpression", { fields: Field[] }>;

export type Member = Node<
  "MemberExpression",
  { indexer: "." | ":"; identifier: Identifier; base: Expression }
>;

export type Variable =
  Identifier | Member | Node<"IndexExpression", { base: Expression; index: Expression }>;

export type Call =
  | Node<"CallExpression", { base: Expression; arguments: Expression[] }>
  | Node<"TableCallExpression", { base: Expression; arguments: Table }>
  | Node<"StringCallExpression", { base: Expression; argument: StringLiteral }>;

export interface FunctionBody {
  parameters: (Identifier | VarargLiteral)[];
  body: Statement[];
}

/** With no `identifier` it is an expression, and with one a statement. */
export type FunctionDeclaration = Node<
  "FunctionDeclaration",
  { identifier: Identifier | Member | null; isLocal: boolean } & FunctionBody
>;

export type Expression =
  | Literal<"NilLiteral", null>
  | Literal<"BooleanLiteral", boolean>
  | NumericLiteral
  | StringLiteral
  | VarargLiteral
  | FunctionDeclaration
  | Table
  | Variable
  | Call
  | Node<"UnaryExpression", { operator: string; argument: Expression }>
  | Node<
      "BinaryExpression" | "LogicalExpression",
      { operator: string; left: Expression; right: Expression }
    >;

export type Clause =
  | Node<"IfClause" | "ElseifClause", { condition: Expression; body: Statement[] }>
  | Node<"ElseClause", { body: Statement[] }>;

export type Statement =
  | Node<"AssignmentStatement", { variables: Variable[]; init: Expression[] }>
  | Node<"LocalStatement", { variables: Identifier[]; init: Expression[] }>
  | Node<"CallStatement", { expression: Call }>
  | Node<"LabelStatement" | "GotoStatement", { label: Identifier }>
  | Node<"BreakStatement">
  | Node<"ReturnStatement", { arguments: Expression[] }>
  | Node<"DoStatement", { body: Statement[] }>
  | Node<"WhileStatement" | "RepeatStatement", { condition: Expression; body: Statement[] }>
  | Node<"IfStatement", { clauses: Clause[] }>
  | Node<
      "ForNumericStatement",
      {
        variable: Identifier;
        start: Expression;
        end: Expression;
        step: Expression | null;
        body: Statement[];
      }
    >
  | Node<
      "ForGenericStatement",
      { variables: Identifier[]; iterators: Expression[]; body: Statement[] }
    >
  | FunctionDeclaration;

export type Chunk = Node<"Chunk", { body: Statement[] }>;
