import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { hex } from "../../support/inputs.js";
import { refusal, written } from "../../support/writing.js";

const { alt, ignore, integer, regexp, seq, string } = P;
const name = regexp(/[a-z]+/);
const token = C.lexeme(P.trivia());
const truth = P.keyword("true").pipe(C.to(true));
const word = alt(truth, name, P.quoted());
const size = P.variable(0);

describe("a choice that would misread its value", () => {
  const octet = B.uint(8);
  const byteWord = alt(B.byte(1).pipe(C.to(true)), octet, B.byte(0xff).pipe(C.next(octet)));
  const shadowed = (parser) => alt(truth, parser, P.quoted());

  test.each([
    ["after a space", seq(token("a"), token(word), word), ["a", "b", "true"], 'a b"true"'],
    ["where an earlier one takes only the start", alt(string("a"), name, P.quoted()), "ab", '"ab"'],
    [
      "where an earlier one gives the value from the start",
      alt(string("a").pipe(C.map(() => "ab")), name, P.quoted()),
      "ab",
      '"ab"',
    ],
    ["with a not that has passed", shadowed(P.not("x").pipe(C.next(name))), "true", '"true"'],
    ["with a not that waits", shadowed(name.pipe(C.skip(P.not("!")))), "true", '"true"'],
    [
      "with a lookahead that has passed",
      shadowed(P.lookahead("t").pipe(C.next(name))),
      "true",
      '"true"',
    ],
    [
      "with a lookahead that fails",
      alt(
        truth,
        name,
        P.lookahead("x").pipe(
          C.next(seq("#", name)),
          C.mapBoth(
            ([, own]) => own,
            (own) => ["#", own],
          ),
        ),
        P.quoted(),
      ),
      "true",
      '"true"',
    ],
    [
      "after a long text",
      seq(P.take(2000), word),
      ["a".repeat(2000), "true"],
      "a".repeat(2000) + '"true"',
    ],
    ["after a lookahead that waits", seq(ignore(P.lookahead(/.*/)), word), ["true"], '"true"'],
    [
      "beside one that needs what follows it",
      seq(alt(name.pipe(C.skip(P.lookahead("!"))), integer()), "!", word),
      ["a", "!", "true"],
      'a!"true"',
    ],
    [
      "beside one that needs something to follow it",
      seq(alt(name.pipe(C.skip(P.not(P.eof()))), integer()), "!", word),
      ["a", "!", "true"],
      'a!"true"',
    ],
    [
      "beside one whose length is still a guess",
      seq(alt(integer().pipe(C.store(size), C.skip(":"), C.next(P.take(size.get()))), truth), word),
      ["abcdefghij", "true"],
      '10:abcdefghij"true"',
    ],
    [
      "beside one that uses a length which is still a guess",
      seq(
        ignore(integer().pipe(C.store(size), C.skip(":"))),
        alt(
          size.get().pipe(
            C.must((n) => n === 0, "not 0"),
            C.next("a"),
            C.to(true),
          ),
          seq("<", name).pipe(C.text()),
          name,
        ),
        P.take(size.get()).pipe(C.between("(", ")")),
        word,
      ),
      ["a", "xy", "true"],
      '2:a(xy)"true"',
    ],
    [
      "where an earlier one ends the run",
      alt(string("a").pipe(C.next(P.abort("reserved"))), name, P.quoted()),
      "a",
      '"a"',
    ],
    [
      "after a length that is known",
      seq(integer().pipe(C.store(size), C.skip(":"), C.next(P.take(size.get()))), word),
      ["a", "true"],
      '1:a"true"',
    ],
  ])("takes a later alternative %s", (_, parser, value, text) => {
    expect(written(parser, value)).toBe(text);
  });

  test("tries space before it writes a fallback out", () => {
    const parser = seq(
      token(P.decimal()),
      token("."),
      token(integer()),
      string("!").pipe(C.optional("!")),
    );
    expect(written(parser, [1, ".", 5, "!"])).toBe("1 . 5");
  });

  test("is refused if no later alternative is read back either", () => {
    expect(refusal(byteWord, 1).message).toBe("1 would be read back as true");
  });

  test("is not read back alone past 1,024 characters", () => {
    const text = alt(
      regexp(/a+/).pipe(
        C.text(),
        C.mapBoth(
          () => 0,
          () => "a",
        ),
      ),
      name,
      P.quoted(),
    );
    expect(written(text, "a".repeat(1024))).toBe(`"${"a".repeat(1024)}"`);
    expect(refusal(text, "a".repeat(1025)).message).toMatch(/would be read back as 0$/);
  });
});

test("what a callback throws when the output is read back is the reason", () => {
  const fails = () => {
    throw new Error("odd");
  };
  expect(refusal(integer().pipe(C.mapBoth(fails, Number)), 1).message).toBe(
    "reading it back threw Error: odd",
  );
});

test("a part whose bytes a neighbour would take is blamed", () => {
  expect(refusal(seq(B.restBytes(), B.uint(8)), [hex("01"), 2]).message).toMatch(
    /^it would not be read back: expected /,
  );
});

test("a U+FEFF at the start of a part is text like any other", () => {
  expect(written(seq("a", regexp(/\ufeffb/).pipe(C.text())), ["a", "\ufeffb"])).toBe("a\ufeffb");
});
