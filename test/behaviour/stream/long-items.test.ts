// However a long item is written, a feed reads each part of it a few times, and not once a chunk.
import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { createFeed } from "pipeparse/stream";
import { onEngine } from "../../support/engine.js";
import { chunksOf } from "./support.js";

let reads = 0;
const counted = (test) => (unit) => (reads++, test(unit));
const isX = counted((char) => char === "x");
/** Each element has one unit whose test is counted, and is padded to make a long item cheaply. */
const PAD = "_".repeat(18);
const element = P.charWhere(isX, "x").pipe(C.skip(PAD));
const octets = B.byteWhere(
  counted((byte) => byte === 120),
  "x",
).pipe(C.skip(B.bytes(PAD + ",")));
const list = (count, separator = ",") =>
  Array(count)
    .fill("x" + PAD)
    .join(separator);
const closed = (count) => list(count) + ";";
const ended = (count) => list(count) + ",;";
const twoLists = (count) => list(count / 2) + ":" + closed(count / 2);
const bytesOf = (write) => (count) => Uint8Array.from(Buffer.from(write(count)));

const elements = element.pipe(C.sepBy(","));
const withComma = element.pipe(C.skip(","));
const end = C.skip(";");
const first = (value) => value;
const table = (...operators) => element.pipe(C.precedence(operators.map((each) => [each])), end);
const nested = P.lazy(() => P.alt(element, nested.pipe(C.sepBy(","), C.between("[", "]"))));
const header = P.seqObj(["name", element], ":");
const headed = (count) => list(1) + ":" + closed(count);
const variable = P.variable(undefined);
const size = B.ascii(P.integer().pipe(C.skip(":")));

function readsFor(item, input) {
  const feed = createFeed(onEngine(item));
  reads = 0;
  const values = chunksOf(input, 200).flatMap((chunk) => [...feed.push(chunk)]);
  const total = reads;
  expect(values).toEqual([item.parseOrThrow(input)]);
  return total;
}

// prettier-ignore
test.each([
  ["sepBy with a max", element.pipe(C.sepBy(",", { max: 1e6 }), end), closed],
  ["many with a min and a max", withComma.pipe(C.many({ min: 150, max: 1e6 }), end), ended],
  ["manyTill", withComma.pipe(C.manyTill(";")), ended],
  ["fold", withComma.pipe(C.fold(() => 0, (sum) => sum + 1), end), ended],
  ["times", octets.pipe(C.times(size)), bytesOf((count) => `${count}:${list(count)},`)],
  ["infixLeft", table(C.infixLeft(",", first)), closed],
  ["infixRight", table(C.infixRight(",", first)), closed],
  ["postfix", table(C.postfix(P.seq(",", element), first)), closed],
  ["an operand of infixNone", table(C.infixRight(",", first), C.infixNone(":", first)), headed],
  ["a table with spans", element.pipe(C.precedence([[C.infixLeft(",", first)]], { mapSpan: first }), end), closed],
  ["nested lists", nested, (count) => `[${Array(count / 2).fill(`[${list(2)}]`)}]`],
  ["block", P.seq(element.pipe(C.block()), "\n;"), (count) => list(count, "\n") + "\n;"],
  ["balanced", P.balanced(element, ")"), (count) => list(1) + `${list(1)})`.repeat(count) + ")"],
  ["anyOrder", P.anyOrder({ elements: element.pipe(C.sepBy1(",")), colon: ":" }).pipe(end), (count) => ":" + closed(count)],
  ["chain on an object", header.pipe(C.chain(() => element.pipe(C.sepBy(","), end))), headed],
  ["chain on a long list", elements.pipe(C.skip(":"), C.chain(() => element.pipe(C.sepBy(","), end))), twoLists],
  ["dispatch", element.pipe(C.skip(":"), C.dispatch({ x: elements }), end), headed],
  ["a check of two lists", P.seq(elements, ":", elements, ";").pipe(C.must(() => true, "no")), twoLists],
  ["a stored object", P.seq(header.pipe(C.store(variable)), elements, ";"), headed],
  ["a scoped object", elements.pipe(C.scoped(variable, () => ({})), end), closed],
  ["an alternative that fails late", P.alt(P.seq(elements, "!"), P.seq(elements, ":", elements, ";")), twoLists],
  ["memo", elements.pipe(C.memo(), end), closed],
  ["takeWhile", P.takeWhile(isX).pipe(end), (count) => "x".repeat(20 * count) + ";"],
  ["a list in ascii", B.ascii(elements.pipe(end)), bytesOf(closed)],
  ["takeWhile in ascii", B.ascii(P.takeWhile(isX).pipe(end)), bytesOf((count) => "x".repeat(20 * count) + ";")],
  ["a field", octets.pipe(C.many(), B.lengthPrefixed(size)), bytesOf((count) => `${20 * count}:${list(count)},`)],
])("four times the item takes about four times the reads: %s", (_, item, write) => {
  const few = readsFor(item, write(200));
  expect(few).toBeGreaterThanOrEqual(200);
  expect(readsFor(item, write(800))).toBeLessThan(7 * few);
});

// A long token calls nothing back, so this counts the attempts at the byte before it.
test.each([
  ["cstring", B.cstring(), "", "\0"],
  ["an ascii pattern", B.ascii(/[^;]*;/), "", ";"],
  ["an ascii string", B.ascii(P.quoted()), '"', '"'],
])("a long token is not tried again with each chunk: %s", (_, token, open, close) => {
  const item = P.seq(octets, token);
  const write = bytesOf((length) => `${list(1)},${open}${"a".repeat(length)}${close}`);
  const few = readsFor(item, write(10_000));
  expect(few).toBeGreaterThan(0);
  expect(readsFor(item, write(40_000))).toBeLessThan(2 * few);
});
