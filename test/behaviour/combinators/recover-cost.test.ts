// However a list is written, recovery reads each item a few times, and not once for each error.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";

let reads = 0;
const PAD = "_".repeat(18);
const word = P.charWhere((char) => (reads++, char === "x"), "x").pipe(C.skip(PAD));
const item = word.pipe(C.skip(";"));
const orSkip = C.recover(P.skipPast(";"), () => null);
const orSkipWord = C.recover(P.skipUntil(";"), () => null);
const list = (each) => each.pipe(orSkip, C.many());
const names = P.variable(null);
const declaration = item.pipe(C.chain((name) => names.update((outer) => ({ name, outer }))));
const withNames = P.seq(item, names.get());
const generated = P.generate(function* () {
  yield* names.set({ name: yield* item, outer: yield* names.get() });
});

function readsFor(parser, count) {
  const items = Array.from({ length: count }, (_, index) => (index % 5 === 2 ? "?" : "x"));
  reads = 0;
  const result = parser.parse(items.map((each) => each + PAD + ";").join(""), { maxErrors: 1000 });
  expect([result.errors.length, "recovered" in result]).toEqual([count / 5, true]);
  return reads;
}

// prettier-ignore
test.each([
  ["many with a max", item.pipe(orSkip, C.many({ max: 1e6 }))],
  ["many with a min", item.pipe(orSkip, C.many({ min: 150 }))],
  ["sepBy with a max", word.pipe(orSkipWord, C.sepBy(";", { max: 1e6, trailing: true }))],
  ["manyTill", item.pipe(orSkip, C.manyTill(P.eof()))],
  ["fold", item.pipe(orSkip, C.fold(() => 0, (sum) => sum + 1))],
  ["precedence", word.pipe(orSkipWord, C.precedence([[C.infixLeft(P.seq(";", P.not(P.eof())), (a) => a)]]), C.skip(";"))],
  ["names updated by chain", list(declaration)],
  ["names updated in a sequence", list(item.pipe(C.skip(names.update((outer) => ({ outer })))))],
  ["names read and set", list(withNames.pipe(C.chain(([name, outer]) => names.set({ name, outer }))))],
  ["names read and stored", list(withNames.pipe(C.store(names)))],
  ["names set by generate", list(generated)],
  ["names in a scope", list(item).pipe(C.scoped(names, () => new Set()))],
  ["names in a rule", P.lazy(() => list(declaration))],
  ["a check of the whole list", P.seq(list(item), P.eof()).pipe(C.must(() => true, "no"))],
  ["a list that chain makes", P.seq(P.succeed(1)).pipe(C.chain(() => list(item)))],
])("four times the items take about four times the reads: %s", (_, parser) => {
  const few = readsFor(parser, 200);
  expect(few).toBeGreaterThanOrEqual(200);
  expect(readsFor(parser, 800)).toBeLessThan(6 * few);
});
