import { alt, keyword, not, regexp, seq, string, trivia } from "pipeparse";
import * as C from "pipeparse/combinators";
import { openDocument } from "pipeparse/editor";
import { completeNames } from "../../../src/editor/names/completion.js";
import { atCursor, GRAMMARS } from "./support.js";

const { label, next, refers, skip } = C;
const space = trivia();
const word = regexp(/[a-z]+/).pipe(label("name"));
const use = (kind, name = word) => name.pipe(refers(kind));
const outer = (...names) => ({ outer: names.map((name) => ({ kind: "a", name })) });
const kindsAt = (parser, text, options) => completeNames(...atCursor(parser, text), options).kinds;

test.each([
  ["that skips the space before it", seq("=", use("a", space.pipe(next(word)))), "=  |", ["a"]],
  [
    "that skips space, after long text",
    seq(/x*=/, use("a", space.pipe(next(word)))),
    "x".repeat(300) + "=  |",
    ["a"],
  ],
  ["of each alternative", alt(use("a").pipe(skip("!")), use("b")), "|", ["a", "b"]],
  ["that must not be there", seq(not(use("a").pipe(skip("!"))), use("b")), "|", ["b"]],
  ["that began earlier", seq("=", use("a", regexp(/[a-z ]+/).pipe(label("words")))), "=x |", []],
  ["that follows the name", seq(use("a", word.pipe(C.optional())), use("b")), "|", ["a"]],
  [
    "that would read only the start of a name",
    use("a", keyword("x", { word: /!/ }).pipe(C.must(() => false, "no"))),
    "|",
    [],
  ],
  [
    "that is tried only while nothing is written",
    alt(seq(not(/[a-z]/), use("a")), use("b")),
    "|",
    ["b"],
  ],
  [
    "that takes one of its tokens",
    use("a", alt(string("$").pipe(C.must(() => false, "no")), word)),
    "|",
    ["a"],
  ],
  ["whose names begin with a mark", use("a", regexp(/\$[a-z]+/)), "|", ["a"]],
  [
    "that refuses each example",
    use("a", word.pipe(C.must((own) => own.length > 1, "short"))),
    "|",
    [],
  ],
  ["that a callback chooses", string("=").pipe(C.chain(() => use("a"))), "=|", ["a"]],
])("the kinds at a use %s", (_, parser, text, kinds) => {
  expect(kindsAt(parser, text)).toEqual(kinds);
});

test("a kind fits only if its use reads all of a name", () => {
  const short = use("a", regexp(/(?=ab)a|(?=zz)z/).pipe(C.must((own) => own === "a", "no")));
  expect(kindsAt(short, "|", outer("ab"))).toEqual([]);
  const picky = use("a", word.pipe(C.must((own) => own === "known", "unknown")));
  expect(kindsAt(picky, "|", outer("known"))).toEqual(["a"]);
  expect(kindsAt(picky, "|")).toEqual([]);
});

test("nothing is offered where a callback throws on the text before the cursor", () => {
  const whole = word.pipe(
    C.tap((own) => {
      if (own !== "ab") throw new Error("cut short");
    }),
  );
  expect(kindsAt(seq(whole, "-", use("a")), "ab-|x")).toEqual(["a"]);
  const long = regexp(/[a-z-]+/).pipe(C.tap((own) => whole.parse(own.replace("-", ""))));
  expect(kindsAt(seq(long, " ", use("a")), "a-|b x")).toEqual([]);
});

test.each([
  ["f(a-|", "a-b", 2],
  ["f(A-b|", "a-bc", 2],
  ["f(a|", "a-b", 2],
  ["f(" + " ".repeat(120) + "a-|", "a-b", 122],
])("in %j, the name %s has begun at %i", (text, name, from) => {
  const parser = seq("f(", space, use("a", regexp(/[a-z-]+/i).pipe(label("name"))));
  expect(completeNames(...atCursor(parser, text), outer(name))).toEqual({
    from,
    kinds: ["a"],
    names: [{ kind: "a", name }],
  });
});

test("a name of marks alone may have begun", () => {
  const parser = seq("f ", use("a", regexp(/[<>]+/)));
  expect(completeNames(...atCursor(parser, "f <|"), outer("<>")).from).toBe(2);
});

test("text that only looks like the start of a name is not taken for one", () => {
  const parser = seq("f-", use("a"));
  expect(completeNames(...atCursor(parser, "f-|"), outer("f-x", "y"))).toMatchObject({
    from: 2,
    kinds: ["a"],
  });
});

test("a long text before the cursor is not read again", () => {
  const seen = jest.fn(() => true);
  const item = seq(use("a", word.pipe(C.must(seen, "seen"))), ";").pipe(C.named("Item"));
  const [document, offset] = atCursor(item.pipe(C.many()), "abc;".repeat(500) + "|");
  completeNames(document, offset);
  seen.mockClear();
  expect(completeNames(document, offset).kinds).toEqual(["a"]);
  expect(seen.mock.calls.length).toBeLessThan(500);
});

test("a declaration is offered right beside it, but not within its own name", () => {
  const declared = regexp(/[A-Z]+|<>/).pipe(label("declared"), C.declares("a"));
  const parser = alt(use("a", regexp(/[a-z]+|[A-Z]+!|<>!/)), declared, " ").pipe(C.many());
  const namesAt = (text) => completeNames(...atCursor(parser, text)).names.map(({ name }) => name);
  expect(namesAt("<>|")).toEqual(["<>"]);
  expect(namesAt("|A")).toEqual(["A"]);
  expect(namesAt("A B|")).toEqual(["A"]);
});

test("wrong arguments are refused by name", () => {
  const [[, parser]] = GRAMMARS;
  expect(() => completeNames("use ", 0)).toThrow("completeNames needs a document");
  expect(() => completeNames(openDocument(parser, "use "), 5)).toThrow(
    /^completeNames .* as offset,/,
  );
});
