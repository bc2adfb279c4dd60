import {
  abort,
  alt,
  createLanguage,
  custom,
  eof,
  fail,
  generate,
  ignore,
  lazy,
  lookahead,
  not,
  position,
  seq,
  seqObj,
  succeed,
  variable,
  type Parser,
  type Position,
  type Variable,
} from "pipeparse";
import { between, map, sepBy } from "pipeparse/combinators";
import { check, flag, num, octet, str } from "../support.js";

check(succeed("a")).yields<"a", unknown>(true);
check(succeed(null)).yields<null, unknown>(true);
check(succeed([1])).yields<1[], unknown>(true);
check(succeed({ kind: "a" })).yields<{ kind: "a" }, unknown>(true);
check(succeed<number[]>([])).yields<number[], unknown>(true);
declare const mystery: unknown;
check(succeed(mystery)).yields<unknown, unknown>(true);
check(fail("a")).yields<never, unknown>(true);
check(abort("a")).yields<never, unknown>(true);
check(eof()).yields<undefined, unknown>(true);
check(position()).yields<Position, unknown>(true);

declare const numbers: Parser<number>[];
check(seq()).yields<[], unknown>(true);
check(seq(num, /a/, seq(), seq(seq(str)))).yields<[number, string, [], [[string]]]>(true);
check(seq(...numbers)).yields<number[]>(true);
check(seq("a", ...numbers, ignore("b"), "c")).yields<["a", ...number[], "c"]>(true);
check(seq(flag ? num : "a")).yields<[number | "a"]>(true);
check(seq(flag ? num : ignore("a"), str)).yields<[number, string] | [string]>(true);
// @ts-expect-error: a number is not a parser
seq("a", 1);
// @ts-expect-error: a mark is not a parser
alt(ignore("a"));
// @ts-expect-error: a mark is not a parser
ignore("a").pipe();

check(seqObj(["a", num], ",", ["b", "x"], /;/, ["c", /c/])).yields<{
  a: number;
  b: "x";
  c: string;
}>(true);
check(seqObj(["__proto__", octet])).yields<{ __proto__: number }, Uint8Array>(true);
// @ts-expect-error: a key needs a parser
seqObj(["a"]);

check(alt()).yields<never, unknown>(true);
check(alt("a", "b", num, fail("c"))).yields<"a" | "b" | number>(true);
check(alt(...numbers)).yields<number>(true);
check(lookahead("a")).yields<"a">(true);
check(not(/a/, "no a")).yields<undefined>(true);
check(not(octet)).yields<undefined, Uint8Array>(true);
check(lazy(() => "a")).yields<"a">(true);
check(lazy(() => octet)).yields<number, Uint8Array>(true);

type Tree = number | Tree[];
const tree: Parser<Tree> = lazy(() => alt(num, branch));
const branch = tree.pipe(sepBy(","), between("[", "]"));
const inline: Parser<Tree> = alt(num, lazy(() => inline).pipe(sepBy(",")));
const annotated = lazy((): Parser<Tree> => alt(num, annotated.pipe(sepBy(","))));
check(annotated).yields<Tree>(true);
check(lazy<Tree>(() => alt(num, branch))).yields<Tree>(true);

const language = createLanguage<{
  Item: Tree;
  List: Tree[];
  Comma: ",";
  Name: string;
  Leaf: { kind: "leaf"; at: [number, number] };
}>({
  Item: (r) => alt(num, r.List),
  List: (r) => r.Item.pipe(sepBy(r.Comma), between("[", "]")),
  Comma: () => ",",
  Name: () => /\w+/,
  Leaf: () => num.pipe(map((n) => ({ kind: "leaf", at: [n, n] }))),
});
check(language.List).yields<Tree[]>(true);
check(language.Comma).yields<",">(true);
check(createLanguage<{ A: number }, Uint8Array>({ A: () => octet }).A).yields<number, Uint8Array>(
  true,
);
// @ts-expect-error: a wrong value
createLanguage<{ A: number }>({ A: () => str });
// @ts-expect-error: a missing rule
createLanguage<{ A: number; B: number }>({ A: () => num });
// @ts-expect-error: a misspelt rule
createLanguage<{ A: number }>({ A: (r) => r.B });
// @ts-expect-error: another input
createLanguage<{ A: number }>({ A: () => octet });

const generated = generate(function* () {
  const n = yield* num;
  check(n).is<number>(true);
  const pair = yield* seq("a", str);
  check(pair).is<["a", string]>(true);
  if (n < 0) return yield* fail("a length");
  return { n, at: yield* position() };
});
check(generated).yields<{ n: number; at: Position }>(true);
check(
  generate(function* () {
    return [yield* octet, yield* eof()] as const;
  }),
).yields<readonly [number, undefined], Uint8Array>(true);
// @ts-expect-error: not a generator
generate(() => num);

check(
  custom((input, at) =>
    input[at] ? { value: input.charCodeAt(at), end: at + 1 } : { expected: "a" },
  ),
).yields<number>(true);
check(custom((input: Uint8Array, at) => ({ value: input.length, end: at }))).yields<
  number,
  Uint8Array
>(true);
check(custom(() => ({ expected: ["a", "b"] }))).yields<never>(true);
// @ts-expect-error: a value needs an end
custom(() => ({ value: 1 }));

const depth = variable(0);
check(depth).is<Variable<number>>(true);
check(depth.get()).yields<number, unknown>(true);
check(depth.set(1)).yields<number, unknown>(true);
check(depth.update((n) => n + 1)).yields<number, unknown>(true);
// @ts-expect-error: another type
depth.set("1");
// @ts-expect-error: another type
depth.update(String);

check(custom<number, Uint8Array>((input, at) => ({ value: input.length, end: at }))).yields<
  number,
  Uint8Array
>(true);
check(custom((_, end) => ({ value: flag ? end : undefined, end }))).yields<number | undefined>(
  true,
);
const always = <T>(value: T): Parser<T> =>
  custom((_, end) => (end ? { value, end } : { expected: "a" }));
