import type { StandardSchemaV1 } from "@standard-schema/spec";
import { createEnv } from "@t3-oss/env-core";
import { integer, type Parser } from "pipeparse";
import { uint } from "pipeparse/binary";
import { many, map, must, optional, or, reparse } from "pipeparse/combinators";
import {
  asListOfOne,
  boolean,
  choices,
  emptyMeansNull,
  fromChoices,
  fromFunction,
  fromMapping,
  fromThrowing,
  separatedBy,
  standardSchema,
  type ChoiceOptions,
  type StandardSchema,
  type StripOptions,
} from "pipeparse/values";
import { expectType, type TypeEqual } from "ts-expect";

enum Color {
  Red,
  Green,
  Blue,
}
declare const names: string[];
declare const dates: Map<string, Date>;
declare const sizes: Record<string, number>;
const level = fromChoices(["low", "high"]);

const parsers = {
  level: level,
  names: fromChoices(names, { ignoreCase: true }),
  record: fromMapping({ one: 1, none: null }, { aliases: { uno: "one", nil: null } }),
  enumerated: fromMapping({ red: Color.Red, green: Color.Green }),
  sizes: fromMapping(sizes),
  map: fromMapping(dates, { aliases: new Map([["a", "b"]]) }),
  fromFunction: fromFunction((text, reject) => (text ? text.length : reject("empty"))),
  refusing: fromFunction((_, reject) => reject("no")),
  fromThrowing: fromThrowing(BigInt, SyntaxError, RangeError),
  boolean: boolean(),
  nullable: integer().pipe(emptyMeansNull()),
  list: level.pipe(separatedBy(",")),
  nested: integer().pipe(separatedBy(/,/), emptyMeansNull(), separatedBy(";")),
  one: boolean().pipe(asListOfOne()),
  operators: level.pipe(
    map((name) => name.length),
    must(Boolean, "no"),
    or(boolean()),
    optional(),
  ),
  inField: level.pipe(reparse(boolean()), many()),
  choices: choices(level),
  schema: standardSchema(integer()),
};
expectType<TypeEqual<typeof parsers.level, Parser<"low" | "high">>>(true);
expectType<TypeEqual<typeof parsers.names, Parser<string>>>(true);
expectType<TypeEqual<typeof parsers.record, Parser<1 | null>>>(true);
expectType<TypeEqual<typeof parsers.enumerated, Parser<Color.Red | Color.Green>>>(true);
expectType<TypeEqual<typeof parsers.sizes, Parser<number>>>(true);
expectType<TypeEqual<typeof parsers.map, Parser<Date>>>(true);
expectType<TypeEqual<typeof parsers.fromFunction, Parser<number>>>(true);
expectType<TypeEqual<typeof parsers.refusing, Parser<never>>>(true);
expectType<TypeEqual<typeof parsers.fromThrowing, Parser<bigint>>>(true);
expectType<TypeEqual<typeof parsers.boolean, Parser<boolean>>>(true);
expectType<TypeEqual<typeof parsers.nullable, Parser<number | null>>>(true);
expectType<TypeEqual<typeof parsers.list, Parser<("low" | "high")[]>>>(true);
expectType<TypeEqual<typeof parsers.nested, Parser<(number[] | null)[]>>>(true);
expectType<TypeEqual<typeof parsers.one, Parser<[boolean]>>>(true);
expectType<TypeEqual<typeof parsers.operators, Parser<number | boolean | undefined>>>(true);
expectType<TypeEqual<typeof parsers.inField, Parser<boolean[]>>>(true);
expectType<TypeEqual<typeof parsers.choices, string[] | undefined>>(true);
expectType<TypeEqual<typeof parsers.schema, StandardSchema<number>>>(true);
expectType<TypeEqual<StripOptions, { strip?: boolean | undefined }>>(true);
expectType<TypeEqual<keyof ChoiceOptions, "strip" | "ignoreCase">>(true);

expectType<StandardSchemaV1<string, number>>(parsers.schema);
expectType<TypeEqual<StandardSchemaV1.InferInput<typeof parsers.schema>, string>>(true);
expectType<TypeEqual<StandardSchemaV1.InferOutput<typeof parsers.schema>, number>>(true);
const env = createEnv({
  server: { PORT: parsers.schema, LEVEL: standardSchema(level) },
  runtimeEnv: {},
});
expectType<TypeEqual<typeof env.PORT, number>>(true);
expectType<TypeEqual<typeof env.LEVEL, "low" | "high">>(true);

// @ts-expect-error: not strings
fromChoices([1]);
// @ts-expect-error: an alias of nothing
fromMapping({ one: 1 }, { aliases: { dos: "two" } });
// @ts-expect-error: not a class
fromThrowing(BigInt, "SyntaxError");
// @ts-expect-error: the value is a number
expectType<StandardSchemaV1<string, string>>(parsers.schema);
// @ts-expect-error: bytes are not text
boolean().parse(new Uint8Array());
// @ts-expect-error: kinds do not mix
uint(8).pipe(emptyMeansNull());
// @ts-expect-error: kinds do not mix
uint(8).pipe(separatedBy(","));
// @ts-expect-error: kinds do not mix
separatedBy(uint(8));
// @ts-expect-error: kinds do not mix
standardSchema(uint(8));

const strict = standardSchema(integer(), { keepBom: true, maxErrors: 1 });
expectType<TypeEqual<typeof strict, StandardSchema<number>>>(true);
const schemas = [integer()].map(standardSchema);
expectType<TypeEqual<typeof schemas, StandardSchema<number>[]>>(true);
const piped = integer().pipe(standardSchema);
expectType<TypeEqual<typeof piped, StandardSchema<number>>>(true);
// @ts-expect-error: a misspelt option
standardSchema(integer(), { keepBOM: true });
