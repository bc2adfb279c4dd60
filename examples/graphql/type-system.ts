// What a server declares: its schema, types and directives, and extensions of them.
import {
  alt,
  createLanguage,
  ignore,
  seq,
  type Language,
  type Parser,
  type ParserLike,
} from "pipeparse";
import {
  combine,
  commitIfConsumed,
  declares,
  followedBy,
  label,
  many,
  map,
  named,
  next,
  optional,
  refers,
  sepBy1,
} from "pipeparse/combinators";
import { memberRules } from "./members.js";
import type { SharedRules } from "./shared.js";
import { listIn, token, word } from "./tokens.js";
import type * as Tree from "./tree.js";

interface Values {
  TypeSystemDefinition: Tree.TypeSystemDefinition;
  TypeSystemExtension: Tree.TypeSystemExtension;
  ImplementsInterfaces: Tree.NamedType[];
  UnionMemberTypes: Tree.NamedType[];
  DirectiveDefinition: Tree.DirectiveDefinition;
  DirectiveLocation: Tree.Name;
}

const LOCATIONS = `
  QUERY MUTATION SUBSCRIPTION FIELD FRAGMENT_DEFINITION FRAGMENT_SPREAD INLINE_FRAGMENT
  VARIABLE_DEFINITION SCHEMA SCALAR OBJECT FIELD_DEFINITION ARGUMENT_DEFINITION INTERFACE UNION
  ENUM ENUM_VALUE INPUT_OBJECT INPUT_FIELD_DEFINITION DIRECTIVE_DEFINITION`;

/** A body may be missing. A broken one is committed, or `type T { a }` would end in a query. */
const body = <T>(member: Parser<T>) =>
  member.pipe(listIn("{", "}"), commitIfConsumed(), optional());

/** The separator may also lead the list. */
const joinedBy = <T>(separator: string, item: Parser<T>): Parser<T[]> =>
  token(separator).pipe(optional(), next(item.pipe(sepBy1(token(separator)))));

export function typeSystemRules(shared: SharedRules, locate: Tree.Locate) {
  const { Name, NamedType } = shared;
  const members = memberRules(shared, locate);
  const directives = shared.ConstDirective.pipe(many());

  /** The schema and the six kinds of type, which are defined and extended in the same words. */
  function extensible<Form extends "Definition" | "Extension">(form: Form) {
    /** An extension must add something: a directive, or what starts with one of `openers`. */
    const head = <T>(parser: Parser<T>, ...openers: ParserLike[]) =>
      form === "Extension" ? parser.pipe(followedBy(alt("@", ...openers))) : parser;
    const typeName = Name.pipe(form === "Extension" ? refers("type") : declares("type"));
    const kindOf = <What extends string>(what: What): `${What}${Form}` => `${what}${form}`;

    const schema = seq(
      ignore(head(word("schema"), "{")),
      directives,
      form === "Extension"
        ? body(members.OperationTypeDefinition)
        : members.OperationTypeDefinition.pipe(listIn("{", "}")),
    ).pipe(
      combine((directives, operationTypes = []) => ({
        kind: kindOf("Schema"),
        directives,
        operationTypes,
      })),
    );

    const scalar = seq(ignore(word("scalar")), head(typeName), directives).pipe(
      combine((name, directives) => ({ kind: kindOf("ScalarType"), name, directives })),
    );

    const withFields = (keyword: string, what: "ObjectType" | "InterfaceType") =>
      seq(
        ignore(word(keyword)),
        head(typeName, word("implements"), "{"),
        rules.ImplementsInterfaces.pipe(optional()),
        directives,
        body(members.FieldDefinition),
      ).pipe(
        combine((name, interfaces = [], directives, fields = []) => ({
          kind: kindOf(what),
          name,
          interfaces,
          directives,
          fields,
        })),
      );

    const union = seq(
      ignore(word("union")),
      head(typeName, "="),
      directives,
      rules.UnionMemberTypes.pipe(optional()),
    ).pipe(
      combine((name, directives, types = []) => ({
        kind: kindOf("UnionType"),
        name,
        directives,
        types,
      })),
    );

    const enumeration = seq(
      ignore(word("enum")),
      head(typeName, "{"),
      directives,
      body(members.EnumValueDefinition),
    ).pipe(
      combine((name, directives, values = []) => ({
        kind: kindOf("EnumType"),
        name,
        directives,
        values,
      })),
    );

    const input = seq(
      ignore(word("input")),
      head(typeName, "{"),
      directives,
      body(members.InputValueDefinition),
    ).pipe(
      combine((name, directives, fields = []) => ({
        kind: kindOf("InputObjectType"),
        name,
        directives,
        fields,
      })),
    );

    return alt(
      schema.pipe(named(kindOf("Schema"))),
      scalar.pipe(named(kindOf("ScalarType"))),
      withFields("type", "ObjectType").pipe(named(kindOf("ObjectType"))),
      withFields("interface", "InterfaceType").pipe(named(kindOf("InterfaceType"))),
      union.pipe(named(kindOf("UnionType"))),
      enumeration.pipe(named(kindOf("EnumType"))),
      input.pipe(named(kindOf("InputObjectType"))),
    );
  }

  const rules: Language<Values> = createLanguage<Values>({
    TypeSystemDefinition: (r) => alt(extensible("Definition"), r.DirectiveDefinition),
    TypeSystemExtension: () => word("extend").pipe(next(extensible("Extension"))),
    ImplementsInterfaces: () => word("implements").pipe(next(joinedBy("&", NamedType))),
    UnionMemberTypes: () => token("=").pipe(next(joinedBy("|", NamedType))),
    DirectiveDefinition: (r) =>
      seq(
        ignore(seq(word("directive"), token("@"))),
        Name.pipe(declares("directive")),
        members.ArgumentsDefinition.pipe(optional()),
        word("repeatable").pipe(optional()),
        ignore(word("on")),
        joinedBy("|", r.DirectiveLocation),
      ).pipe(
        combine((name, args = [], repeatable, locations) => ({
          kind: "DirectiveDefinition",
          name,
          arguments: args,
          directives: [],
          repeatable: repeatable !== undefined,
          locations,
        })),
      ),
    DirectiveLocation: () =>
      alt(...LOCATIONS.trim().split(/\s+/).map(word)).pipe(
        map((value): Tree.Name => ({ kind: "Name", value })),
        label("directive location"),
        locate,
      ),
  });
  return rules;
}
