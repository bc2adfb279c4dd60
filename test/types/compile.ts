import { integer, seq, type Parser } from "pipeparse";
import { uint } from "pipeparse/binary";
import { compile } from "pipeparse/compile";
import { anyItem } from "pipeparse/tokens";
import { expectType, type TypeEqual } from "ts-expect";

const text = seq("x", integer()).pipe(compile());
expectType<TypeEqual<typeof text, Parser<["x", number]>>>(true);

const bytes = uint(8).pipe(compile());
expectType<TypeEqual<typeof bytes, Parser<number, Uint8Array>>>(true);

const items = anyItem<boolean>().pipe(compile());
expectType<TypeEqual<typeof items, Parser<boolean, readonly boolean[]>>>(true);

// @ts-expect-error: it still reads only its own kind of input
bytes.parse("a");
