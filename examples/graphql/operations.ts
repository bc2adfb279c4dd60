// What a client sends: operations and fragments.
import { alt, createLanguage, ignore, not, seq } from "pipeparse";
import {
  combine,
  declares,
  label,
  many,
  map,
  next,
  optional,
  refers,
  scope,
} from "pipeparse/combinators";
import type { SharedRules } from "./shared.js";
import { listIn, operationType, token, word } from "./tokens.js";
import type * as Tree from "./tree.js";

interface Values {
  OperationDefinition: Tree.OperationDefinition;
  QueryShorthand: Tree.OperationDefinition;
  VariableDefinition: Tree.VariableDefinition;
  SelectionSet: Tree.SelectionSet;
  Field: Tree.Field;
  FragmentSpread: Tree.FragmentSpread;
  InlineFragment: Tree.InlineFragment;
  FragmentDefinition: Tree.FragmentDefinition;
  TypeCondition: Tree.NamedType;
}

export function operationRules(shared: SharedRules, locate: Tree.Locate) {
  const { Name } = shared;
  const directives = shared.Directive.pipe(many());
  const fragmentName = not(word("on")).pipe(next(Name), label("fragment name"));

  return createLanguage<Values>({
    OperationDefinition: (r) =>
      seq(
        operationType,
        Name.pipe(optional()),
        r.VariableDefinition.pipe(listIn("(", ")"), optional()),
        directives,
        r.SelectionSet,
      ).pipe(
        combine(
          (
            operation,
            name,
            variableDefinitions = [],
            directives,
            selectionSet,
          ): Tree.OperationDefinition => ({
            kind: "OperationDefinition",
            operation,
            name,
            variableDefinitions,
            directives,
            selectionSet,
          }),
        ),
        // A fragment's variables are those of whatever spreads it, so they stay unresolved.
        scope(),
      ),
    QueryShorthand: (r) =>
      r.SelectionSet.pipe(
        map((selectionSet) => ({
          kind: "OperationDefinition",
          operation: "query",
          description: undefined,
          name: undefined,
          variableDefinitions: [],
          directives: [],
          selectionSet,
        })),
      ),
    VariableDefinition: () =>
      seq(
        shared.Description.pipe(optional()),
        shared.Variable.pipe(declares("variable")),
        ignore(token(":")),
        shared.Type,
        shared.DefaultValue.pipe(optional()),
        shared.ConstDirective.pipe(many()),
      ).pipe(
        combine(
          (description, variable, type, defaultValue, directives): Tree.VariableDefinition => ({
            kind: "VariableDefinition",
            description,
            variable,
            type,
            defaultValue,
            directives,
          }),
        ),
        locate,
      ),

    SelectionSet: (r) =>
      alt(r.Field, r.FragmentSpread, r.InlineFragment).pipe(
        listIn("{", "}"),
        map((selections): Tree.SelectionSet => ({ kind: "SelectionSet", selections })),
        locate,
      ),
    Field: (r) =>
      seq(
        Name,
        token(":").pipe(next(Name), optional()),
        shared.Arguments.pipe(optional()),
        directives,
        r.SelectionSet.pipe(optional()),
      ).pipe(
        combine((first, second, args = [], directives, selectionSet): Tree.Field => ({
          kind: "Field",
          alias: second && first,
          name: second ?? first,
          arguments: args,
          directives,
          selectionSet,
        })),
        label("field"),
        locate,
      ),

    FragmentSpread: () =>
      seq(ignore(token("...")), fragmentName.pipe(refers("fragment")), directives).pipe(
        combine((name, directives): Tree.FragmentSpread => ({
          kind: "FragmentSpread",
          name,
          directives,
        })),
        locate,
      ),
    InlineFragment: (r) =>
      seq(ignore(token("...")), r.TypeCondition.pipe(optional()), directives, r.SelectionSet).pipe(
        combine((typeCondition, directives, selectionSet): Tree.InlineFragment => ({
          kind: "InlineFragment",
          typeCondition,
          directives,
          selectionSet,
        })),
        locate,
      ),
    FragmentDefinition: (r) =>
      seq(
        ignore(word("fragment")),
        fragmentName.pipe(declares("fragment")),
        r.TypeCondition,
        directives,
        r.SelectionSet,
      ).pipe(
        combine((name, typeCondition, directives, selectionSet) => ({
          kind: "FragmentDefinition",
          name,
          typeCondition,
          directives,
          selectionSet,
        })),
      ),
    TypeCondition: () => word("on").pipe(next(shared.NamedType)),
  });
}
