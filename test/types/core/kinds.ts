// Two kinds of input never meet, and a parser for any input takes on the kind of its neighbours.
import {
  alt,
  balanced,
  eof,
  generate,
  ignore,
  lazy,
  position,
  seq,
  seqObj,
  skipPast,
  succeed,
  type Position,
} from "pipeparse";
import {
  and,
  append,
  between,
  block,
  chain,
  followedBy,
  infixLeft,
  lexeme,
  manyTill,
  next,
  notFollowedBy,
  or,
  precedence,
  recover,
  sepBy,
  sepBy1,
  skip,
} from "pipeparse/combinators";
import { check, element, num, octet } from "../support.js";

check(seq(eof(), position())).yields<[undefined, Position], unknown>(true);
check(seq(position(), octet)).yields<[Position, number], Uint8Array>(true);
check(alt(element, eof())).yields<Date | undefined, readonly Date[]>(true);
check(succeed(1).pipe(skip("a"))).yields<1>(true);
check(octet.pipe(skip(eof()))).yields<number, Uint8Array>(true);
check(num.pipe(chain((n) => succeed(n)))).yields<number>(true);

// @ts-expect-error: two kinds
seq(octet, "a");
// @ts-expect-error: two kinds
seq(octet, /a/);
// @ts-expect-error: two kinds
seq(octet, element);
// @ts-expect-error: two kinds
seq(num, ignore(octet));
// @ts-expect-error: two kinds
seqObj(["a", num], octet);
// @ts-expect-error: two kinds
seqObj(["a", octet], "a");
// @ts-expect-error: two kinds
alt(num, element);
// @ts-expect-error: two kinds
alt(num, octet);
// @ts-expect-error: two kinds
between("(", octet);
// @ts-expect-error: two kinds
balanced("(", octet);
// @ts-expect-error: two kinds
skipPast(";", { stopAt: octet });
// @ts-expect-error: two kinds
lexeme(" ")(octet);
// @ts-expect-error: two kinds
octet.pipe(lexeme(" "));
// @ts-expect-error: two kinds
octet.pipe(and("a"));
// @ts-expect-error: two kinds
seq(octet).pipe(append("a"));
// @ts-expect-error: two kinds
octet.pipe(next("a"));
// @ts-expect-error: two kinds
octet.pipe(skip("a"));
// @ts-expect-error: two kinds
num.pipe(skip(octet));
// @ts-expect-error: two kinds
octet.pipe(between("(", ")"));
// @ts-expect-error: two kinds
octet.pipe(or("a"));
// @ts-expect-error: two kinds
octet.pipe(chain(() => "a"));
// @ts-expect-error: two kinds
octet.pipe(followedBy("a"));
// @ts-expect-error: two kinds
octet.pipe(notFollowedBy("a"));
// @ts-expect-error: two kinds
octet.pipe(sepBy(","));
// @ts-expect-error: two kinds
octet.pipe(sepBy1(","));
// @ts-expect-error: two kinds
octet.pipe(manyTill(";"));
// @ts-expect-error: two kinds
octet.pipe(block());
// @ts-expect-error: two kinds
octet.pipe(recover(";", () => 0));
// @ts-expect-error: two kinds
octet.pipe(precedence([[infixLeft("+", (a) => a)]]));

function* mixed() {
  return [yield* num, yield* octet];
}
// @ts-expect-error: two kinds
generate(mixed);
