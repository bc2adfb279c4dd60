// The tree has the kinds and fields of graphql-js, so the tools made for that can read it.
import type { Parser } from "pipeparse";

export interface Located {
  kind: string;
  /** The offsets of the node's first token and of the end of its last. */
  loc?: { start: number; end: number };
}

/** An operator that every node goes through, to gain its `loc` or to stay without. */
export type Locate = <T extends Located>(parser: Parser<T>) => Parser<T>;

type Node<Kind extends string, Fields = unknown> = Located & { kind: Kind } & Fields;
type Described = { description?: StringValue | undefined };
type Directed = { directives: Directive[] };
type Named = { name: Name };

export type Name = Node<"Name", { value: string }>;
export type Variable = Node<"Variable", Named>;
export type StringValue = Node<"StringValue", { value: string; block: boolean }>;
export type ObjectField = Node<"ObjectField", Named & { value: Value }>;

export type Value =
  | Variable
  | StringValue
  | Node<"IntValue" | "FloatValue" | "EnumValue", { value: string }>
  | Node<"BooleanValue", { value: boolean }>
  | Node<"NullValue">
  | (Located & { kind: "ListValue"; values: Value[] })
  | (Located & { kind: "ObjectValue"; fields: ObjectField[] });

export type Argument = Node<"Argument", Named & { value: Value }>;
export type Directive = Node<"Directive", Named & { arguments: Argument[] }>;

export type NamedType = Node<"NamedType", Named>;
export type ListType = Located & { kind: "ListType"; type: Type };
export type Type = NamedType | ListType | Node<"NonNullType", { type: NamedType | ListType }>;

export type OperationType = "query" | "mutation" | "subscription";

export interface OperationDefinition extends Node<"OperationDefinition">, Described, Directed {
  operation: OperationType;
  name: Name | undefined;
  variableDefinitions: VariableDefinition[];
  selectionSet: SelectionSet;
}

export interface VariableDefinition extends Node<"VariableDefinition">, Described, Directed {
  variable: Variable;
  type: Type;
  defaultValue: Value | undefined;
}

export interface SelectionSet extends Node<"SelectionSet"> {
  selections: (Field | FragmentSpread | InlineFragment)[];
}

export interface Field extends Node<"Field">, Named, Directed {
  alias: Name | undefined;
  arguments: Argument[];
  selectionSet: SelectionSet | undefined;
}

export type FragmentSpread = Node<"FragmentSpread", Named & Directed>;

export interface InlineFragment extends Node<"InlineFragment">, Directed {
  typeCondition: NamedType | undefined;
  selectionSet: SelectionSet;
}

export interface FragmentDefinition extends Node<"FragmentDefinition">, Described, Named, Directed {
  typeCondition: NamedType;
  selectionSet: SelectionSet;
}

type Member = Described & Named & Directed;

export type OperationTypeDefinition = Node<
  "OperationTypeDefinition",
  { operation: OperationType; type: NamedType }
>;
export type FieldDefinition = Node<
  "FieldDefinition",
  Member & { arguments: InputValueDefinition[]; type: Type }
>;
export type InputValueDefinition = Node<
  "InputValueDefinition",
  Member & { type: Type; defaultValue: Value | undefined }
>;
export type EnumValueDefinition = Node<"EnumValueDefinition", Member>;
export type DirectiveDefinition = Node<
  "DirectiveDefinition",
  Member & { arguments: InputValueDefinition[]; repeatable: boolean; locations: Name[] }
>;

/** What may be both defined and extended. The two forms have the same fields. */
type Extensible<Form extends string> = Directed &
  (
    | Node<`Schema${Form}`, { operationTypes: OperationTypeDefinition[] }>
    | Node<`ScalarType${Form}`, Named>
    | Node<
        `ObjectType${Form}` | `InterfaceType${Form}`,
        Named & { interfaces: NamedType[]; fields: FieldDefinition[] }
      >
    | Node<`UnionType${Form}`, Named & { types: NamedType[] }>
    | Node<`EnumType${Form}`, Named & { values: EnumValueDefinition[] }>
    | Node<`InputObjectType${Form}`, Named & { fields: InputValueDefinition[] }>
  );

export type TypeSystemDefinition = (Extensible<"Definition"> & Described) | DirectiveDefinition;
export type TypeSystemExtension = Extensible<"Extension">;

export type Definition =
  OperationDefinition | FragmentDefinition | TypeSystemDefinition | TypeSystemExtension;

export type Document = Node<"Document", { definitions: Definition[] }>;
