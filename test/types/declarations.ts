// What a library built on this one exports. With `declaration: true`, each type must be nameable.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";

export const primitives = { ...P };
export const combinators = { ...C };
export const token = C.lexeme(P.trivia());
export const list = P.pipe(C.sepBy(","), C.between("[", "]"), C.optional());
export const tokens = P.pipe(token, C.many1(), C.mark());
export const operators = {
  and: C.and("a", P.ignore("b")),
  append: C.append("a"),
  block: C.block(),
  chain: C.chain((n: number) => P.take(n)),
  combine: C.combine((a: number, b: number) => a + b),
  label: C.label("a"),
  many: C.many({ min: 1 }),
  map: C.map(Number),
  must: C.must((n: number) => n > 0, "positive"),
  node: C.node("N"),
  or: C.or("a"),
  precedence: C.precedence([[C.prefix("-", (_, x: number) => -x)]]),
  recover: C.recover(";", (error) => error),
  sepBy: C.sepBy(",", { keepSeparators: true }),
  skip: C.skip("a"),
  tryMap: C.tryMap((n: number, reject) => n || reject("zero")),
};
export const parts = [P.ignore("a"), P.variable(0), C.prefix("-", (_, x: number) => -x)] as const;
export const language = P.createLanguage<{ A: "a" }>({ A: () => "a" });
export const result = P.integer().pipe(C.mark()).parse("1", { prefix: true });
export const orEmpty = C.optional([]);
export const literal = <S extends string>(text: S) => P.string(text);
export const { parse, pipe } = P.integer();
export const sign = <S extends string>(text: S) => P.seq(token(text), text);
export const atLeast = <N extends number>(min: N) => C.sepBy(",", { min });
export const whole = <Big extends boolean>(bigint: Big) => P.integer({ bigint });
export const fields = <T, I>(item: P.Parser<T, I>) => P.seqObj(["a", item], ["b", item]);
export const field = <K extends string, V extends P.ParserLike>(key: K, value: V) =>
  P.seqObj([key, value]);
