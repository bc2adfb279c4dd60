import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { complete, formatTrace, lint, sample, toEbnf, trace } from "pipeparse/inspect";
import { parseStream } from "pipeparse/stream";

const token = C.lexeme(P.trivia());
const name = token(P.regexp(/[a-z]+/).pipe(C.label("name")));

const grammarWith = (declared, used, scoped) =>
  P.seq(name.pipe(declared), token("="), name.pipe(C.required(), used)).pipe(
    C.skip(token(";")),
    scoped,
    C.named("Pair"),
  );
const same = (parser) => parser;
const plain = grammarWith(same, same, same);
const marked = grammarWith(C.declares("a"), C.refers("a", "b"), C.scope());

test.each(["a = b;", "a = ", "a", "= b;", "a = b", ""])("marks change no result of %j", (text) => {
  expect(marked.parse(text)).toEqual(plain.parse(text));
  expect(complete(marked, text)).toEqual(complete(plain, text));
});

test("marks change no item of a stream", async () => {
  const items = [];
  for await (const item of parseStream(marked, [..."ab = c; d = ef;"])) items.push(item);
  expect(items).toEqual([
    ["ab", "=", "c"],
    ["d", "=", "ef"],
  ]);
});

test("the tools see through marks", () => {
  expect(toEbnf(marked)).toBe(toEbnf(plain));
  expect(lint(marked)).toEqual(lint(plain));
  expect(sample(marked, { seed: 1 })).toEqual(sample(plain, { seed: 1 }));
  expect(formatTrace(trace(marked, "a = b;"))).toBe(formatTrace(trace(plain, "a = b;")));
});

test("a GrammarError names the rule around a mark", () => {
  const parser = P.optWhitespace().pipe(C.many(), C.scope(), C.named("Gap"));
  expect(() => parser.parse("x")).toThrow("in rule Gap");
});

test.each([
  [() => name.pipe(C.scope), "scope makes an operator"],
  [() => name.pipe(C.declares), "declares needs a kind"],
  [() => name.pipe(C.refers), "refers needs one kind"],
  [() => C.refers(), "refers needs one kind"],
  [() => C.declares(""), "declares needs a kind"],
  [() => C.declares("a", "after"), "declares needs an object as its options"],
  [() => C.declares("a", { visible: "before" }), 'as visible, but got "before"'],
  [() => C.declares("a", { as: 1 }), "declares needs a name"],
])("%s is refused", (make, message) => {
  expect(make).toThrow(P.GrammarError);
  expect(make).toThrow(message);
});
