export type Expression =
  | { type: "literal"; value: string | number | bigint | boolean | null }
  | { type: "column"; path: string[] }
  | { type: "star"; path: string[] }
  | { type: "call"; name: string; distinct: boolean; arguments: Expression[] }
  | { type: "unary"; operator: string; operand: Expression }
  | { type: "binary"; operator: string; left: Expression; right: Expression }
  | { type: "between"; negated: boolean; operand: Expression; low: Expression; high: Expression }
  | { type: "in"; negated: boolean; operand: Expression; values: Expression[] | Select }
  | { type: "case"; operand: Expression | null; branches: Branch[]; otherwise: Expression | null }
  | { type: "exists" | "subquery"; query: Select };

export interface Branch {
  when: Expression;
  result: Expression;
}

export type Source =
  | { type: "table"; path: string[]; alias: string | null }
  | { type: "subquery"; query: Select; alias: string | null }
  | ({ type: "join"; left: Source } & Join);

export interface Join {
  kind: "inner" | "left" | "right" | "full" | "cross";
  right: Source;
  natural?: boolean;
  on?: Expression;
  using?: string[];
}

export interface Select {
  distinct: boolean;
  columns: { value: Expression; alias: string | null }[];
  from: Source[];
  where: Expression | null;
  groupBy: Expression[];
  having: Expression | null;
  orderBy: { value: Expression; descending: boolean }[];
  limit: Expression | null;
  offset: Expression | null;
}
