// The value of each node that `find` gives is that part of what `parse` gives, whatever edits led to it.
import { readFileSync } from "node:fs";
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";
import { seeded } from "../../bench/repair/slips.js";
import { lua, rules } from "../../examples/lua/index.js";
import { applied, openFinely, randomEdit } from "./support.js";

/** Lists whose words take the unit that was last set, and know their places. */
function listsOf({ word, open, close, at }) {
  const unit = P.variable("none");
  const item = P.lazy(() =>
    P.alt(
      P.seq(word, unit.get()),
      at.pipe(C.next(word.pipe(C.store(unit))), C.to("set")),
      item.pipe(
        C.many(),
        C.between(open, close),
        C.map((items) => ({ items })),
      ),
    ).pipe(C.mark({ trim: true })),
  ).pipe(C.named("Item"));
  return item;
}

const token = C.lexeme(P.trivia({ line: "#" }));
const plain = listsOf({
  word: token(/[a-z]+/),
  open: token("("),
  close: token(")"),
  at: token("@"),
});
const { tokenize, token: kind } = lexer(
  { word: /[a-z]+/, "(": "(", ")": ")", "@": "@" },
  { skip: P.trivia({ line: "#" }) },
);
const lexed = listsOf({
  word: kind("word").pipe(C.map(({ text }) => text)),
  open: kind("("),
  close: kind(")"),
  at: kind("@"),
});

const itemsIn = (items) => items.flatMap((item) => [item, ...itemsIn(item.value.items ?? [])]);
const tablesIn = (tree) =>
  Object(tree) !== tree
    ? []
    : [
        ...(tree.type === "TableConstructorExpression" ? [tree] : []),
        ...Object.values(tree).flatMap(tablesIn),
      ];
const LISTS = "(a @m b # c\n  (d (e @km f)) g)\nh ".repeat(6);

test.each([
  ["text", plain.pipe(C.many()), plain, itemsIn, LISTS],
  ["tokens", tokenize.pipe(C.reparse(lexed.pipe(C.many()))), lexed, itemsIn, LISTS],
  ["Lua", lua, rules.Table, tablesIn, readFileSync("examples/samples/lua.lua", "utf8")],
])("%s", (_, grammar, rule, partsOf, first) => {
  const random = seeded(1);
  const int = (min, max) => min + Math.floor(random() * (max - min + 1));
  const dice = { int, pick: (items) => items[int(0, items.length - 1)] };
  let text = first;
  let document = openFinely(grammar, text, 8);
  let compared = 0;
  for (let step = 0; step < 40; step++) {
    const edit = randomEdit(dice, text);
    const result = grammar.parse(applied(text, edit));
    const next = document.edit(edit);
    if (result.ok) {
      expect(next.find(rule).map(({ value }) => value)).toEqual(partsOf(result.value));
      compared++;
    }
    const undo = {
      from: edit.from,
      to: edit.from + edit.insert.length,
      insert: text.slice(edit.from, edit.to),
    };
    [text, document] = result.ok ? [next.text, next] : [text, next.edit(undo)];
  }
  expect(compared).toBeGreaterThan(10);
});
