// The parts of a type's definition: its fields, their arguments, and the values of an enum.
import { alt, createLanguage, ignore, not, seq } from "pipeparse";
import { combine, label, many, next, optional } from "pipeparse/combinators";
import type { SharedRules } from "./shared.js";
import { listIn, operationType, token, word } from "./tokens.js";
import type * as Tree from "./tree.js";

interface Values {
  OperationTypeDefinition: Tree.OperationTypeDefinition;
  FieldDefinition: Tree.FieldDefinition;
  ArgumentsDefinition: Tree.InputValueDefinition[];
  InputValueDefinition: Tree.InputValueDefinition;
  EnumValueDefinition: Tree.EnumValueDefinition;
}

export function memberRules(shared: SharedRules, locate: Tree.Locate) {
  const { Name, Type } = shared;
  const description = shared.Description.pipe(optional());
  const directives = shared.ConstDirective.pipe(many());
  const enumValue = not(alt(word("true"), word("false"), word("null"))).pipe(
    next(Name),
    label("enum value"),
  );

  return createLanguage<Values>({
    OperationTypeDefinition: () =>
      seq(operationType, ignore(token(":")), shared.NamedType).pipe(
        combine((operation, type): Tree.OperationTypeDefinition => ({
          kind: "OperationTypeDefinition",
          operation,
          type,
        })),
        locate,
      ),
    FieldDefinition: (r) =>
      seq(
        description,
        Name,
        r.ArgumentsDefinition.pipe(optional()),
        ignore(token(":")),
        Type,
        directives,
      ).pipe(
        combine((description, name, args = [], type, directives): Tree.FieldDefinition => ({
          kind: "FieldDefinition",
          description,
          name,
          arguments: args,
          type,
          directives,
        })),
        locate,
      ),
    ArgumentsDefinition: (r) => r.InputValueDefinition.pipe(listIn("(", ")")),
    InputValueDefinition: () =>
      seq(
        description,
        Name,
        ignore(token(":")),
        Type,
        shared.DefaultValue.pipe(optional()),
        directives,
      ).pipe(
        combine((description, name, type, defaultValue, directives): Tree.InputValueDefinition => ({
          kind: "InputValueDefinition",
          description,
          name,
          type,
          defaultValue,
          directives,
        })),
        locate,
      ),
    EnumValueDefinition: () =>
      seq(description, enumValue, directives).pipe(
        combine((description, name, directives): Tree.EnumValueDefinition => ({
          kind: "EnumValueDefinition",
          description,
          name,
          directives,
        })),
        locate,
      ),
  });
}
