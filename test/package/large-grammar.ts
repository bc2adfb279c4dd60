/** The source of a language of mutually recursive rules, each with its own type of value. */
export function largeGrammar(size: number): string {
  const each = (line) => Array.from({ length: size }, (_, i) => line(i)).join("\n");
  const rule = (i) => `Rule${i % size}`;
  const bodies = [
    (i) => `seq(keyword("k${i}"), ignore("("), r.${rule(i + 1)}, ignore(")"), integer()).pipe(
      combine((kind, child, n) => ({ kind, size: child.size + n })))`,
    (i) => `alt(r.${rule(i + 1)}, r.${rule(i + 7)}, r.${rule(i * 3)}).pipe(
      sepBy(","), between("[", "]"), map((items) => ({ kind: "k${i}", size: items.length })))`,
    (i) => `seqObj(["kind", "k${i}"], ":", ["child", r.${rule(i + 2)}.pipe(optional())]).pipe(
      map(({ kind, child }) => ({ kind, size: child?.size ?? 0 })), label("rule ${i}"))`,
    (i) => `string("k${i}").pipe(
      and(r.${rule(i + 5)}.pipe(many1())), skip(";"), map(([kind, [{ size }]]) => ({ kind, size })))`,
  ];
  return `
import { alt, createLanguage, ignore, integer, keyword, seq, seqObj, string } from "pipeparse";
import {
  and, between, combine, label, many1, map, optional, sepBy, skip,
} from "pipeparse/combinators";

interface Values {
${each((i) => `  ${rule(i)}: { kind: "k${i}"; size: number };`)}
}

export const language = createLanguage<Values>({
${each((i) => `  ${rule(i)}: (r) => ${bodies[i % bodies.length](i)},`)}
});

export const kind: "k0" = language.Rule0.parseOrThrow("").kind;
// @ts-expect-error The rules keep their own types.
export const other: "k0" = language.Rule1.parseOrThrow("").kind;
`;
}
