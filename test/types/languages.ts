import { anyOrder, formatError, trivia, type Diagnostic, type Span, type Warning } from "pipeparse";
import { uint } from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { lexer, type Token } from "pipeparse/tokens";
import { check, num, octet, str } from "./support.js";

check(num.pipe(C.mark({ trim: true }))).yields<C.Marked<number>>(true);
check(num.pipe(C.node("N", { trim: true }))).yields<C.NamedNode<"N", number>>(true);
check(octet.pipe(C.text({ trim: true }))).yields<Uint8Array, Uint8Array>(true);
check(num.pipe(C.mapSpan((n, span) => [n, span] as const, { trim: true }))).yields<
  readonly [number, Span]
>(true);
check(trivia({ space: /[\s,]/ })).yields<undefined>(true);
// @ts-expect-error: a misspelt option
C.mark({ trimmed: true });

type Tree = { kind: "leaf"; span?: Span } | { kind: "sum"; left: Tree; right: Tree; span?: Span };
const leaf = num.pipe(C.map((): Tree => ({ kind: "leaf" })));
check(
  leaf.pipe(
    C.precedence([[C.infixLeft("+", (left, _, right) => ({ kind: "sum", left, right }))]], {
      mapSpan: (tree, span) => ({ ...tree, span }),
    }),
  ),
).yields<Tree>(true);
// @ts-expect-error: mapSpan keeps the type
num.pipe(C.precedence([[C.infixLeft("+", (a, _, b) => a + b)]], { mapSpan: () => "sum" }));

check(
  num.pipe(
    C.tryMap((n, reject) => (n ? String(n) : reject({ message: "zero", code: "zero", data: n }))),
  ),
).yields<string>(true);
check(
  num.pipe(
    C.must(
      (n) => n > 0,
      (n) => ({ message: n.toFixed() }),
    ),
  ),
).yields<number>(true);
// @ts-expect-error: a reason has a message
num.pipe(C.must((n) => n > 0, { code: "zero" }));

check(octet.pipe(C.warnUnless((n) => n > 0, { message: "zero" }))).yields<number, Uint8Array>(true);
// @ts-expect-error: the test is of another type
str.pipe(C.warnUnless((n: number) => n > 0, "zero"));
const { warnings = [] } = num.parse("");
check(warnings).is<readonly Warning[]>(true);
formatError("", warnings);
check<Diagnostic["kind"]>("syntax").is<"syntax" | "limit">(true);

check(anyOrder({ a: num, b: str.pipe(C.optional()), c: "c", d: /d/ }, { separator: "," })).yields<{
  a: number;
  b: string | undefined;
  c: "c";
  d: string;
}>(true);
check(anyOrder({ a: octet, b: uint(64) })).yields<{ a: number; b: bigint }, Uint8Array>(true);
// @ts-expect-error: text and bytes
anyOrder({ a: octet, b: num });
// @ts-expect-error: a separator of text
anyOrder({ a: octet }, { separator: "," });

const modal = lexer(
  { name: /\w+/, space: " ", tick: { match: "`", push: "template" } },
  {
    skip: ["space"],
    modes: {
      template: {
        text: /[^`]+/,
        hole: { match: "${", push: "main" },
        tick: { match: "`", pop: true },
      },
    },
  },
);
check(modal.tokenize).yields<Token<"name" | "tick" | "text" | "hole">[]>(true);
// @ts-expect-error: no such kind
modal.token("txt");
// @ts-expect-error: no such mode
lexer({ tick: { match: "`", push: "templat" } }, { modes: { template: { text: /a/ } } });
// @ts-expect-error: no such mode, inside a mode
lexer({ a: "a" }, { modes: { template: { text: { match: /a/, push: "other" } } } });
// @ts-expect-error: no modes at all
lexer({ tick: { match: "`", push: "template" } });
// @ts-expect-error: push or pop
lexer({ tick: { match: "`", push: "main", pop: true } });
