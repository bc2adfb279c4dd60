// Run with --expose-gc. Prints, for each way to get a diagnostic, whether keeping it keeps the input.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { openDocument, repair } from "pipeparse/editor";
import { createFeed } from "pipeparse/stream";
import { lexer } from "pipeparse/tokens";

const SIZE = 500_000;
/** An engine shares the text of a slice only from some length on, which is 13 in V8. */
const WORD = "abcdefghijklmnopqrst";
const word = P.regexp(/[a-z]+/);
const never = () => false;

/** An error holds the functions on its stack, so `action` must not close over the input. */
const thrownBy = (action) => (input, engine) => {
  try {
    action(input, P.digit().pipe(engine));
  } catch (error) {
    return error;
  }
};

const fromFeed = thrownBy((input, parser) => [...createFeed(parser).push(input)]);
const errorOf = (parser) => (input, engine) => parser.pipe(engine).parse(input).error;
const warningsOf = (reason) => (input, engine) =>
  word.pipe(C.warnUnless(never, reason), engine).parse(input, { prefix: true }).warnings;
const rejecting = (reason) => word.pipe(C.must(never, reason));
const chained = (make) => word.pipe(C.chain(make));

// prettier-ignore
const CASES = {
  "a slice of the input": (input) => input.slice(0, WORD.length),
  "found": errorOf(P.digit()),
  "found under reparse": errorOf(word.pipe(C.reparse(P.digit()))),
  "found among tokens": errorOf(lexer({ word: /[a-z]+/ }, { skip: / +/ }).tokenize.pipe(C.reparse(P.eof()))),
  "a message that is the text": errorOf(rejecting((text) => text)),
  "a message that holds the text": errorOf(rejecting((text) => `${text} is unknown`)),
  "a message of tryMap": errorOf(word.pipe(C.tryMap((text, reject) => reject(`${text} is unknown`)))),
  "a message of abort": errorOf(chained((text) => P.abort(text))),
  "an unknown tag": errorOf(word.pipe(C.dispatch({}))),
  "a literal that chain made": errorOf(chained((text) => P.string(text))),
  "a keyword that chain made": errorOf(chained((text) => P.keyword(text))),
  "a label that chain made": errorOf(chained((text) => P.digit().pipe(C.label(text)))),
  "a context that chain made": errorOf(chained((text) => P.digit().pipe(C.context(text)))),
  "a related message": errorOf(word.pipe(C.mark(), C.tryMap(({ value, ...span }, reject) => reject({ message: "no", related: [{ message: `${value} is here`, span }] })))),
  "a warning": warningsOf("odd"),
  "a warning that holds the text": warningsOf((text) => `${text} is odd`),
  "the errors of a recovery": (input, engine) => P.digit().pipe(C.recover(P.rest(), () => 0), engine).parse(input).errors,
  "the error of a repair": errorOf(P.seq(P.digit(), / */).pipe(repair())),
  "the errors of a document": (input) => openDocument(P.seq(P.digit(), / */), input).errors,
  "a ParseError": thrownBy((input, parser) => parser.parseOrThrow(input)),
  "the errors of a feed": (input, engine) => fromFeed(input, engine).errors,
  "the ParseError of a feed": fromFeed,
};

function heapUsed() {
  // The last text that a pattern matched stays alive until another is matched.
  /x/.test("x");
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const newInput = () => [WORD, " ".repeat(SIZE)].join("");
const kept = [];
function keep(make) {
  for (const engine of [(parser) => parser, compile()]) kept.push(make(newInput(), engine));
}

const report = {};
let before = heapUsed();
for (const [name, make] of Object.entries(CASES)) {
  keep(make);
  const after = heapUsed();
  const isKept = after - before > 0.75 * SIZE;
  report[name] = !kept.slice(-2).every(Boolean) ? "nothing" : isKept ? "kept" : "freed";
  before = after;
}
console.log(JSON.stringify(report));
