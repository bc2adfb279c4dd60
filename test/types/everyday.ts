import { expectType, type TypeEqual } from "ts-expect";
import {
  identifier,
  integer,
  keyword,
  longest,
  replace,
  search,
  string,
  type Parser,
  type SearchMatch,
} from "pipeparse";
import { uint } from "pipeparse/binary";
import { aligned, block, mapOffsets } from "pipeparse/combinators";
import { isCompiled, precompile } from "pipeparse/compile";
import { lint, type LintMessage } from "pipeparse/inspect";
import { precompiled, type PrecompiledCode } from "pipeparse/precompiled";

const reserved = ["if", "else"] as const;
const name = identifier(/\w+/, { reserved, ignoreCase: "ascii" });
expectType<TypeEqual<typeof name, Parser<string>>>(true);
// @ts-expect-error A string is not a list of words.
identifier(/\w+/, { reserved: "if" });
// @ts-expect-error There is no such way to fold.
keyword("if", { ignoreCase: "latin" });

const either = longest(integer(), "none", string("x", { ignoreCase: "ascii" }));
expectType<TypeEqual<typeof either, Parser<number | "none" | "x">>>(true);
// @ts-expect-error Text and bytes do not mix.
longest("a", uint(8));

const placed = uint(8).pipe(mapOffsets((value, from, to) => ({ value, size: to - from })));
expectType<TypeEqual<typeof placed, Parser<{ value: number; size: number }, Uint8Array>>>(true);

const matches = [...search(uint(8), new Uint8Array())];
expectType<TypeEqual<typeof matches, SearchMatch<number>[]>>(true);
// @ts-expect-error This parser reads bytes.
search(uint(8), "text");

expectType<string>(replace(integer(), "1", (n, from, to) => n.toFixed(to - from)));
// @ts-expect-error A replacement is text.
replace(integer(), "1", (n) => n);
// @ts-expect-error Only text is replaced.
replace(uint(8), "1", String);

integer().pipe(block({ inline: true }));
// @ts-expect-error Only a block can start on the current line.
aligned({ inline: true });

declare const code: PrecompiledCode;
const fast = uint(8).pipe(precompiled(code));
expectType<TypeEqual<typeof fast, Parser<number, Uint8Array>>>(true);
expectType<[string, boolean]>([precompile(fast), isCompiled(fast)]);
// @ts-expect-error It takes the module's default export, not its text.
precompiled(precompile(fast));

const plain = lint(uint(8));
expectType<TypeEqual<typeof plain, LintMessage[]>>(true);
const examples = lint(uint(8), { strict: true }).map(({ example }) => example);
expectType<TypeEqual<typeof examples, (Uint8Array | undefined)[]>>(true);
