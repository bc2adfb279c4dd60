import { alt, digit, endOfLine, quoted, regexp, seq, skipPast, string, succeed } from "pipeparse";
import { byte } from "pipeparse/binary";
import {
  block,
  context,
  label,
  many,
  optional,
  recover,
  reparse,
  sepBy,
  skip,
} from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";
import { outcome } from "../../support/outcome.js";

const orSkip = (skipper, placeholder = "?") => recover(skipper, () => placeholder);
const items = digit().pipe(skip(";"), orSkip(skipPast(";")), many());
const field = regexp(/[^|]*/);
const offsets = (parser, input) => {
  const { errors, recovered } = parser.parse(input);
  return [errors.map(({ span }) => span.start.offset), recovered];
};

test("errors in each inner text are placed in the outer one", () => {
  expect(offsets(field.pipe(reparse(items), sepBy("|")), "1;x;|2;y;|3;4;")).toEqual([
    [2, 7],
    [
      ["1", "?"],
      ["2", "?"],
      ["3", "4"],
    ],
  ]);
});

test("a recover outside takes an error from inside", () => {
  const parser = field.pipe(reparse(seq(digit(), digit())), orSkip(field), sepBy("|"));
  expect(offsets(parser, "1x|23|y")).toEqual([
    [1, 6],
    ["?", ["2", "3"], "?"],
  ]);
});

test("a tie or a label on the way out does not hide the error", () => {
  const line = regexp(/.+/).pipe(reparse(items), skip(endOfLine()));
  const expected = [
    [0, 3],
    [["?"], ["?", "1"]],
  ];
  expect(offsets(line.pipe(many()), "x;\ny;1;")).toEqual(expected);
  expect(offsets(line.pipe(label("line"), many()), "x;\ny;1;")).toEqual(expected);
});

test("two reparses deep", () => {
  const inner = regexp(/[^,]*/).pipe(reparse(items), sepBy(","));
  expect(offsets(field.pipe(reparse(inner), sepBy("|")), "1;,x;|y;")).toEqual([
    [3, 6],
    [[["1"], ["?"]], [["?"]]],
  ]);
});

test("errors in a value that has no finer place are each recovered from, and reported once a value", () => {
  expect(offsets(quoted().pipe(reparse(items), many()), '"x;1;y;""2;z;"')).toEqual([
    [0, 8],
    [
      ["?", "1", "?"],
      ["2", "?"],
    ],
  ]);
  const nested = quoted().pipe(reparse(field.pipe(reparse(items), sepBy("|"))));
  expect(offsets(nested, '"x;|1;y;"')).toEqual([[0], [["?"], ["1", "?"]]]);
});

test("tokens", () => {
  const { tokenize, token } = lexer({ number: /\d+/, word: /[a-z]+/, end: ";" }, { skip: / +/ });
  const statement = seq(token("number"), token("end")).pipe(orSkip(skipPast(token("end"))));
  const parser = seq(string("#").pipe(optional()), tokenize.pipe(reparse(statement.pipe(many()))));
  const [places, [, statements]] = offsets(parser, "a ; 1 ; 22 b ; 3");
  expect(places).toEqual([0, 11, 16]);
  expect(statements.map((each) => each[0].text ?? each)).toEqual(["?", "1", "?", "?"]);
});

test("bytes", () => {
  const parser = seq(byte(1), byte(0)).pipe(orSkip(skipPast(byte(0))), many());
  expect(offsets(parser, Uint8Array.of(2, 0, 1, 0, 1, 3, 0))).toEqual([
    [0, 5],
    ["?", [1, 0], "?"],
  ]);
});

test("an abandoned branch does not hide the next failure in an inner text", () => {
  const reachesFar = seq(/[^!]*/, "!", digit());
  const inner = alt(
    reachesFar,
    seq(reachesFar.pipe(orSkip(/[^;]*;/)), items).pipe(context("list")),
  );
  expect(offsets(seq("|", field.pipe(reparse(inner))), "|a;b;1;!c;")).toEqual([
    [8],
    ["|", ["?", ["?", "1", "?"]]],
  ]);
});

test("a recovery inside an empty round is taken back", () => {
  const round = regexp(/\d?/).pipe(reparse(digit().pipe(orSkip(succeed(0)))));
  expect(outcome(round.pipe(many()), "12;")).toEqual({
    errors: ['2: expected digit or end of input, found ";"'],
  });
});

test("a recovery in an inner text is not taken for one of the block's item", () => {
  const parser = seq("=", regexp(/.+/).pipe(reparse(items))).pipe(block());
  expect(offsets(parser, "=x;\n =1;")).toEqual([[1, 5], undefined]);
});
