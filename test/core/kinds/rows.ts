// A row for each kind of node, and for each mode of a kind.
import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { repair } from "pipeparse/editor";
import { lexer } from "pipeparse/tokens";

const { alt, seq, string } = P;
const word = P.regexp(/[a-z]+/);
const digit = P.digit();
const count = P.regexp(/\d/).pipe(C.map(Number));
const octet = B.uint(8);
const one = B.byte(1);
const list = (...parts) => parts;
const isShort = (text) => text.length < 3;
const last = P.variable("");
const nested = P.lazy(() => alt(digit, nested.pipe(C.between("(", ")"))));
const leftward = P.lazy(() => alt(seq(leftward, "+", digit), digit).pipe(C.memo()));
const operators = [
  [C.postfix("!", list)],
  [C.prefix("-", list)],
  [C.infixRight("^", list)],
  [C.infixLeft("+", list)],
  [C.infixNone("<", list)],
];
const comment = /#[a-z]*/;
const { tokenize, token } = lexer({ name: /[a-z]+/, equals: "=" }, { skip: / +/ });
export { tokenize };

/**
 * Inputs are written as text, with one character a byte or before `tokenize`, and hold no ";" or "~".
 * - `reads`: "bytes" or "tokens", if it is not text.
 * - `toEnd`: it reads to the end of its input, so that nothing can follow it.
 * - `unstreamable`: the name by which a stream refuses it.
 * - `unsure`: it may match nothing, or that cannot be ruled out.
 */
const row = (title, parser, accepted, refused, traits = {}) => ({
  title,
  kind: title.split(":")[0],
  parser,
  accepted,
  refused,
  reads: "text",
  ...traits,
});
const bytes = { reads: "bytes" };
const unsure = { unsure: true };

// prettier-ignore
export const ROWS = [
  row("literal", string("abc"), ["abc"], ["abx", "x"]),
  row("literal: any case", string("ab", { ignoreCase: true }), ["ab", "AB"], ["Ax"]),
  row("literal: keyword", P.keyword("if"), ["if"], ["iffy", "i"]),
  row("literal: empty", P.succeed(1), [""], ["x"], unsure),
  row("literal: bytes", B.bytes([1, 2]), ["\x01\x02"], ["\x01\x03", "\x02"], bytes),
  row("literal: ASCII case", string("ak", { ignoreCase: "ascii" }), ["ak", "AK"], ["a\u212a"]),
  row("longest", P.longest("a", seq("a", "b"), seq("a", "b", "c", "d")), ["a", "ab", "abcd"], ["b", "abc"]),
  row("transform: identifier", P.identifier(/[a-z]+/, { reserved: ["if"] }), ["a", "iffy"], ["if", "1"]),
  row("transform: offsets", word.pipe(C.mapOffsets((text, from, to) => [text, to - from])), ["ab"], ["1"]),
  row("pattern", P.regexp(/a+b?/), ["a", "aab"], ["b", "abb"]),
  row("pattern: group", P.regexp(/(?:<(\w+)>)?/, 1), ["<ab>", ""], ["<ab"], unsure),
  row("unit", P.charWhere((char) => /\p{L}/u.test(char), "letter"), ["a", "é", "𝒜"], ["1", "😀"]),
  row("unit: byte", B.byteWhere((byte) => byte > 200, "high"), ["\xff"], ["a"], bytes),
  row("unit: token", token("name"), ["ab", " c "], ["=", "a b"], { reads: "tokens" }),
  row("primitive", P.quoted(), ['"a\\nb"', '""'], ['"a\\q"', "a"]),
  row("primitive: space", P.trivia({ block: ["(*", "*)"] }), [" (* a *) ", ""], [" (x"], unsure),
  row("primitive: end", P.eof(), [""], ["x"], { toEnd: true, ...unsure }),
  row("primitive: bytes", B.varint(), ["\x01", "\x81\x02"], ["\x01\x01"], bytes),
  row("primitive: custom", P.custom((input, at) => input[at] === "c" ? { value: 1, end: at + 1 } : { expected: "c" }), ["c"], ["x"], { unstreamable: "custom", ...unsure }),
  row("field", B.uint(16), ["\x01\x02"], ["\x01\x02\x03"], bytes),
  row("lexer", tokenize, ["a = b", ""], ["a ? b"], { toEnd: true, ...unsure }),
  row("sequence: tuple", seq(word, "=", digit), ["ab=1"], ["ab=x", "=1"]),
  row("sequence: object", P.seqObj(["key", word], "=", ["value", digit]), ["ab=1"], ["ab1"]),
  row("sequence: lexeme", word.pipe(C.lexeme(/ */), C.text({ trim: true })), ["ab  ", "a"], [" a"]),
  row("sequence: between", digit.pipe(C.between("(", ")")), ["(1)"], ["(1", "()"]),
  row("choice", alt("ab", "ac", digit), ["ab", "ac", "1"], ["ad", "x"]),
  row("choice: optional", string("ab").pipe(C.optional()), ["ab", ""], ["ax"], unsure),
  row("repeat", digit.pipe(C.many()), ["", "123"], ["12x"], unsure),
  row("repeat: bounded", digit.pipe(C.many({ min: 2, max: 3 })), ["12", "123"], ["1", "1234"]),
  row("repeat: separated", digit.pipe(C.sepBy1(",", { trailing: true })), ["1,2", "1,"], [",", "1,,"]),
  row("repeat: until", digit.pipe(C.manyTill(".")), [".", "12."], ["12", "1x."]),
  row("repeat: fold", count.pipe(C.fold(() => 0, (sum, each) => sum + each)), ["", "123"], ["1x"], unsure),
  row("transform: map", word.pipe(C.map((text) => text.length)), ["abc"], ["1"]),
  row("transform: spread", seq(word, digit).pipe(C.combine((a, b) => b + a)), ["ab1"], ["ab"]),
  row("transform: span", word.pipe(C.mark()), ["abc"], ["1"]),
  row("transform: constant", word.pipe(C.to(0)), ["abc"], ["1"]),
  row("transform: text", seq(word, digit).pipe(C.text()), ["ab1"], ["ab"]),
  row("transform: check", word.pipe(C.must(isShort, "too long")), ["ab"], ["abc", "1"]),
  row("transform: warn", word.pipe(C.warnUnless(isShort, "long")), ["ab", "abc"], ["1"]),
  row("look", seq(P.lookahead("ab"), word), ["abc"], ["ac"]),
  row("look: not", seq(P.not("ab"), word), ["ac", "a"], ["abc"]),
  row("look: alone", P.not("ab"), [""], ["ab"], unsure),
  row("annotation: label", seq(word, digit).pipe(C.label("cell")), ["a1"], ["1", "a"]),
  row("annotation: hidden", word.pipe(C.hidden()), ["a"], ["1"]),
  row("annotation: context", seq(word, digit).pipe(C.context("cell")), ["a1"], ["1", "a"]),
  row("annotation: name", word.pipe(C.named("Word"), C.highlight("keyword")), ["a"], ["1"]),
  row("annotation: mark", word.pipe(C.declares("a"), C.refers("b"), C.scope()), ["a"], ["1"]),
  row("commit: required", seq("a", digit.pipe(C.required())), ["a1"], ["ax", "x"]),
  row("commit: at once", digit.pipe(C.required()), ["1"], ["x"]),
  row("commit: if consumed", seq("a", digit).pipe(C.commitIfConsumed()), ["a1"], ["ax", "x"]),
  row("commit: attempt", seq("a", digit.pipe(C.required())).pipe(C.attempt()), ["a1"], ["ax", "x"]),
  row("rule", nested, ["1", "((1))"], ["((1)", "()"]),
  row("dynamic: chain", digit.pipe(C.chain((same) => string(same))), ["11", "22"], ["12", "x"]),
  row("dynamic: generate", P.generate(function* () { return yield* string(yield* digit); }), ["11"], ["12", "x"], unsure),
  row("wrapper: scoped", seq(word, last.get()).pipe(C.scoped(last, () => "in")), ["a"], ["1"]),
  row("wrapper: debug", word.pipe(C.debug("word", { log() {} })), ["a"], ["1"]),
  row("wrapper: compile", seq(word, digit).pipe(compile()), ["a1"], ["a", "1"]),
  row("wrapper: origin", seq(one, B.align(2)).pipe(B.origin()), ["\x01\0"], ["\x02\0"], bytes),
  row("wrapper: repair", seq("(", digit, ")").pipe(repair()), ["(1)"], ["(1"], { unstreamable: "repair", reruns: true }),
  row("memo", seq(word, digit).pipe(C.memo()), ["a1"], ["a", "1"]),
  row("memo: left recursion", leftward, ["1", "1+2+3"], ["1+", "+"]),
  row("store", seq(word.pipe(C.store(last)), "=", last.get()), ["a=", "bc="], ["a", "="]),
  row("recover", seq("(", digit.pipe(C.recover(/[a-z]/, () => null)), ")"), ["(1)"], ["(x)", "1"], { unstreamable: "recover" }),
  row("reparse", P.regexp(/\w+/).pipe(C.reparse(seq(word, digit))), ["ab1"], ["ab", "a1b", "?"]),
  row("reparse: bytes", B.takeBytes(2).pipe(C.reparse(seq(one, octet))), ["\x01\x02"], ["\x02\x02"], bytes),
  row("precedence", digit.pipe(C.precedence(operators)), ["1", "-1!+2^3^4<5"], ["1+", "1<2<3", "+"]),
  row("precedence: spans", digit.pipe(C.precedence(operators, { mapSpan: list })), ["-1+2!"], ["1+-"]),
  row("block", seq(":", word.pipe(C.block({ comment })), "\n."), [":\n a\n.", ": #c\n a\n\n #d\n b\n."], [":\n a\n  b\n.", ":\n 1\n."]),
  row("block: aligned", seq("a", string("b").pipe(C.aligned({ comment }))), ["a\nb", "a #c\n\nb"], ["a\n b", "ab"]),
  row("anyOrder", P.anyOrder({ word, digit: digit.pipe(C.optional()) }, { separator: "," }), ["a,1", "1,a", "a"], ["1", "a,b"]),
  row("balanced", P.balanced("(", ")"), ["()", "(a(b)c)"], ["a", "())"]),
  row("counted: take", P.take(count), ["0", "2ab"], ["x", "1ab"]),
  row("counted: times", P.letter().pipe(C.times(count)), ["0", "2ab"], ["2a1", "x"]),
  row("dispatch", P.letter().pipe(C.dispatch({ d: digit, w: word })), ["d1", "wab"], ["da", "x1", "1"]),
  row("dispatch: otherwise", octet.pipe(C.dispatch({ 1: B.uint(16) }, one)), ["\x01ab", "\x02\x01"], ["\x02\x02"], bytes),
  row("region: field", one.pipe(C.many1(), B.lengthPrefixed(octet)), ["\x02\x01\x01"], ["\x02\x01\x02", "\0"], bytes),
  row("region: pointer", seq(one.pipe(B.atOffset(octet)), B.uint(16)).pipe(B.origin()), ["\x02a\x01", "\x01\x01a"], ["\x01a\x01"], bytes),
  row("bitwise", seq(B.bits(B.bits(2)), B.bits(7).pipe(C.must((n) => n < 100, "large"))).pipe(B.bitwise()), ["\x40\x40", "\xc1\0"], ["\x3f\x80"], bytes),
  row("transform: checksum", B.uint(16).pipe(B.withChecksum(octet, ([a, b]) => a ^ b)), ["\x01\x02\x03"], ["\x01\x02\x04"], bytes),
  row("ascii", B.ascii(seq(word, P.integer())), ["ab12"], ["ab", "1", "a\xff"], bytes),
  row("ascii: pattern", B.ascii(/[a-z]*/), ["ab", ""], ["a1"], { ...bytes, ...unsure }),
];
