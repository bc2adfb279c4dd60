// Every kind of node, through everything that runs a parser in another way than once on a whole input.
import { alt, eof, GrammarError, ParseError, regexp, seq, skipPast, string } from "pipeparse";
import { bytes } from "pipeparse/binary";
import { many, manyTill, map, recover, reparse, skip } from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { openDocument } from "pipeparse/editor";
import { createFeed } from "pipeparse/stream";
import { item } from "pipeparse/tokens";
import { rebuilder } from "../../../src/analysis/rebuild.js";
import { readGrammar } from "../../../src/analysis/walk.js";
import { expecting, failAt } from "../../../src/core/failure.js";
import { rawInput } from "../../../src/core/input.js";
import { primitive } from "../../../src/core/kinds/primitive.js";
import { withFields } from "../../../src/core/parser.js";
import { ParseRecovery } from "../../../src/reuse/recovery.js";
import { mustConsume } from "../../../src/stream/streamable.js";
import { chunksOf, cutsOf } from "../../behaviour/stream/support.js";
import { assertSame } from "../../properties/agreement.js";
import { KINDS } from "../../support/kinds.js";
import { ROWS, tokenize } from "./rows.js";

const toBytes = (text) => new Uint8Array(Buffer.from(text, "latin1"));
const field = regexp(/[^;~]*/);

/** For each kind of input: how to make one, a parser of a mark in it, and the way there from text. */
const INPUTS = {
  text: { encode: (text) => text, mark: string },
  bytes: {
    encode: toBytes,
    mark: (text) => bytes(toBytes(text)),
    source: field.pipe(map(toBytes)),
  },
  tokens: {
    encode: (text) => (text === "~" ? ["~"] : tokenize.parseOrThrow(text)),
    mark: (text) => item((each) => each === text, text),
    source: field.pipe(reparse(tokenize)),
  },
};

/** The row's parser as a parser of text that stops before a ";". */
function onText({ parser, reads, toEnd }) {
  return reads === "text" && !toEnd
    ? parser
    : (INPUTS[reads].source ?? field).pipe(reparse(parser));
}

/** Records that each hold one match of the row's parser, and are padded to make a long input cheaply. */
function recordsOf(row, padding, reads = row.reads === "bytes" ? "bytes" : "text") {
  const { encode, mark } = INPUTS[reads];
  const end = ";" + " ".repeat(padding) + "|";
  return {
    record: (reads === "text" ? onText(row) : row.parser).pipe(skip(mark(end))),
    end: mark(end),
    stop: mark("~"),
    write: (texts, after = "") => encode(texts.map((text) => text + end).join("") + after),
  };
}

const cycle = (texts, length) => Array.from({ length }, (_, index) => texts[index % texts.length]);

/** What a feed gives, in the shape of a result. `ends` is false to leave it open. */
function fed(parser, chunks, ends = true) {
  const [value, warnings] = [[], []];
  const feed = createFeed(parser, { onWarning: (each) => warnings.push(each) });
  try {
    for (const chunk of chunks) value.push(...feed.push(chunk));
    if (ends) value.push(...feed.end());
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { errors: error.errors };
  }
  return { value, warnings };
}

function whole(parser, input, max = Infinity) {
  const { ok, value, warnings = [], errors } = parser.pipe(many({ max })).parse(input);
  return ok ? { value, warnings } : { errors };
}

/** Parses with a budget for plain runs, and counts the passes and the times that they were wrong. */
function recovered(parser, input, plainWork?) {
  const counts = { passes: 0, restarts: 0 };
  class Watched extends ParseRecovery {
    enter(state, pass) {
      if (pass) counts.passes++;
      super.enter(state, pass);
    }
    finishPlainly(...given) {
      counts.restarts++;
      return super.finishPlainly(...given);
    }
  }
  const begin = (state) => new Watched(plainWork).attach(state);
  const copy = rebuilder((each) =>
    each.node.kind === "recover" ? withFields(each, { begin }) : each,
  )(parser);
  return { result: copy.parse(input), ...counts };
}

/** A document adds a fix to an error, and may point to an opener. */
const asParsed = (error) =>
  error && { ...error, fix: undefined, related: undefined, hole: undefined };

const leavesOf = (node) =>
  node.kind === "rule"
    ? node.children.flatMap(leavesOf)
    : [`${node.from}-${node.to} ${node.kind} ${node.name}`];

test("every kind of node has a row", () => {
  expect(KINDS.length).toBeGreaterThanOrEqual(28);
  expect([...new Set(ROWS.map(({ kind }) => kind))].sort()).toEqual(KINDS);
});

describe.each(ROWS)("$title", (row) => {
  const { kind, parser, accepted, refused, unstreamable } = row;
  const { encode, mark } = INPUTS[row.reads];
  const texts = [...accepted, ...refused];

  test("is of its kind, and accepts and refuses what its row says", () => {
    expect([...readGrammar(parser).places.keys()].map(({ node }) => node.kind)).toContain(kind);
    expect(texts.filter((text) => parser.parse(encode(text)).ok)).toEqual(accepted);
  });

  test("gives the same in a warm choice and in a compiled one as in a new one", () => {
    const other = mark("~");
    const inputs = [...texts, "~", ""].map(encode);
    for (const choose of [
      () => alt(parser, other),
      () => alt(other, parser),
      () => alt(seq(parser, other), other, parser),
    ]) {
      const cold = inputs.map((input) => choose().parse(input));
      for (const warm of [choose(), choose().pipe(compile())])
        for (let round = 0; round < 3; round++)
          assertSame(
            inputs.map((input) => warm.parse(input)),
            cold,
            `round ${round} differs`,
          );
    }
  });

  test("gives the same compiled, alone and where its value is not wanted", () => {
    for (const plain of [parser, mark("~").pipe(many(), skip(parser))]) {
      const compiled = plain.pipe(compile());
      for (const input of texts.map(encode))
        for (const prefix of [false, true])
          assertSame(compiled.parse(input, { prefix }), plain.parse(input, { prefix }), "differs");
    }
  });

  if (unstreamable) {
    test("is refused by a stream", () => {
      const open = () => createFeed(recordsOf(row, 0).record);
      expect(open).toThrow(GrammarError);
      expect(open).toThrow(`${unstreamable} cannot be used in a stream`);
    });
  } else {
    test("gives the same in a feed at every cut", () => {
      const { record, write } = recordsOf(row, 0);
      const cases = [accepted, ...refused.map((text) => [accepted[0], text])].map((each) => [
        record,
        write(each),
      ]);
      // Here the input ends where the parser does.
      if (row.reads !== "tokens")
        for (const text of texts) cases.push([seq(mark("~"), parser), encode("~" + text)]);
      for (const [each, input] of cases) {
        const expected = whole(each, input);
        for (const chunks of cutsOf(input))
          assertSame(fed(each, chunks), expected, `differs in ${chunks.join(" / ")}`);
        assertSame(fed(each.pipe(compile()), chunksOf(input, 1)), expected, "differs compiled");
      }
    });

    test("gives the same in a long item, as soon as that is decided", () => {
      const { record, stop, write } = recordsOf(row, 150);
      const long = record.pipe(manyTill(stop));
      for (const tail of [[], [refused[0], accepted[0]]]) {
        const input = write([...cycle(accepted, 32), ...tail], "~");
        const expected = whole(long, input, 1);
        expect("errors" in expected).toBe(tail.length > 0);
        assertSame(fed(long, chunksOf(input, 397), false), expected, "differs");
      }
    });
  }

  test("gives the same in passes of recovery as in plain runs", () => {
    const { record, end, write } = recordsOf(row, 560);
    const records = record.pipe(
      recover(skipPast(end), () => "skipped"),
      many(),
    );
    const [good, bad] = [cycle(accepted, 30), cycle(refused, 30)];
    const input = write(good.map((text, index) => (index % 3 === 1 ? bad[index] : text)));
    const plain = recovered(records, input, Infinity);
    const reusing = recovered(records, input);
    expect(plain.result.errors.length).toBeGreaterThanOrEqual(10);
    expect([plain.passes, reusing.passes > 0, reusing.restarts]).toEqual([0, true, 0]);
    assertSame(reusing.result, plain.result, "reuse changed the result");
  });

  test("gives the same in a long document, through edits", () => {
    const { record, write } = recordsOf(row, 150, "text");
    const grammar = record.pipe(manyTill(eof()));
    const lines = cycle(accepted, 32);
    let document = openDocument(grammar, write(lines));
    const replace = (index, insert) => {
      const from = write(lines.slice(0, index)).length;
      document = document.edit({ from, to: from + lines[index].length, insert });
      lines[index] = insert;
      const { error, warnings = [] } = grammar.parse(write(lines));
      assertSame(asParsed(document.errors[0]), asParsed(error), "the first error differs");
      if (!error) assertSame(document.warnings, warnings, "the warnings differ");
      return !error;
    };
    expect(document.errors).toEqual([]);
    expect([
      replace(1, accepted.at(-1)),
      replace(30, refused[0]),
      replace(3, accepted[0]),
      replace(30, accepted.at(-1)),
    ]).toEqual([true, false, false, true]);
    const fresh = openDocument(grammar, write(lines));
    assertSame(leavesOf(document.root), leavesOf(fresh.root), "the tree differs");
  });

  test(`is ${row.unsure ? "not " : ""}certain to consume`, () => {
    expect(mustConsume(parser)).toBe(!row.unsure);
  });
});

test("a leaf that scans the input and never tells the monitor is not skipped by a warm choice", () => {
  const silent = primitive({ name: "silent" }, (state, at) => {
    if (rawInput(state)[at] !== "a") return failAt(state, at, expecting("an a"));
    state.end = at + 1;
    return "silent";
  });
  const choice = alt("b", silent, "a");
  for (const parser of [choice, choice.pipe(compile())])
    expect([1, 2, 3].map(() => parser.parse("a").value)).toEqual(["silent", "silent", "silent"]);
});
