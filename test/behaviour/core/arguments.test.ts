import { describe, test } from "@jest/globals";
import {
  abort,
  alt,
  charWhere,
  createLanguage,
  custom,
  digit,
  fail,
  generate,
  ignore,
  integer,
  keyword,
  lazy,
  letter,
  lookahead,
  noneOf,
  not,
  oneOf,
  quoted,
  range,
  regexp,
  seq,
  seqObj,
  string,
  stringFrom,
  take,
  takeWhile,
  trivia,
} from "pipeparse";
import {
  and,
  append,
  between,
  chain,
  combine,
  context,
  debug,
  fold,
  followedBy,
  join,
  label,
  lexeme,
  many,
  manyTill,
  map,
  mapSpan,
  must,
  named,
  next,
  node,
  notFollowedBy,
  optional,
  or,
  reparse,
  required,
  sepBy,
  sepBy1,
  skip,
  tap,
  text,
  times,
  tryMap,
} from "pipeparse/combinators";
import { refuses } from "../../support/verdict.js";

const NOT_PARSERS = [undefined, null, 1, {}, digit, ["a", 1]];

describe("a bad argument is refused as soon as it is given", () => {
  test.each([
    alt,
    seq,
    seqObj,
    ignore,
    lookahead,
    not,
    and,
    append,
    next,
    skip,
    between,
    lexeme,
    followedBy,
    notFollowedBy,
    or,
    sepBy,
    sepBy1,
    manyTill,
    reparse,
  ])("%p needs a parser", (make) => {
    for (const bad of NOT_PARSERS) refuses(() => make(bad), "parser");
  });

  test("a mark is not a parser", () => refuses(() => alt(ignore("a")), "parser"));

  test.each([
    map(String),
    many(),
    label("a"),
    skip("a"),
    text(),
    required(),
    optional(),
    named("a"),
  ])("operator %# applies to a parser only", (operator) => {
    for (const bad of NOT_PARSERS) refuses(() => operator(bad), "parser");
  });

  test.each(
    Object.entries({
      map,
      tap,
      combine,
      mapSpan,
      tryMap,
      must,
      chain,
      fold,
      lazy,
      generate,
      custom,
      charWhere,
      takeWhile,
    }),
  )("%s needs a function", (name, make) => {
    refuses(() => make("a", "b"), new RegExp(`${name}.*function`));
  });

  test.each(
    Object.entries({
      string,
      stringFrom,
      keyword,
      oneOf,
      noneOf,
      fail,
      label,
      context,
      named,
      node,
      join,
    }),
  )("%s needs a string", (name, make) => {
    refuses(() => make(1), new RegExp(`${name}.*string`));
  });

  test.each([
    [() => fold(() => 0), /fold.*function/],
    [() => fold(0, () => 0), /fold.*function/],
    [() => debug("a", { log: 1 }), /debug.*function/],
    [() => must(() => true), /must.*message/],
    [() => abort(""), /abort.*message/],
    [() => abort(1), /abort.*message/],
    [() => not("a", 1), /not.*string/],
    [() => charWhere(() => true), /charWhere.*name/],
    [() => keyword(""), /keyword.*empty/],
    [() => keyword("a", { word: "b" }), /keyword.*RegExp/],
    [() => regexp("a"), /regexp.*RegExp/],
    [() => regexp(/(a)/, 2), /group 2/],
    [() => regexp(/(a)/, -1), /group -1/],
    [() => regexp(/(?<a>a)/, "b"), /group b/],
    [() => regexp(/a/, "index"), /group index/],
    [() => range("b", "a"), /range/],
    [() => range("a", "bc"), /range/],
    [() => range("", "a"), /range/],
    [() => digit(1), /base/],
    [() => digit(37), /base/],
    [() => integer({ base: 2.5 }), /base/],
    [() => take("1"), /take.*number/],
    [() => times("1"), /times.*number/],
    [() => quoted({ quote: "''" }), /quoted.*quote/],
    [() => quoted({ quote: "\\" }), /quoted.*quote/],
    [() => quoted({ escapes: { ab: "c" } }), /quoted.*escapes/],
    [() => trivia({ line: "" }), /trivia/],
    [() => trivia({ block: ["/*"] }), /trivia/],
    [() => seqObj([1, "a"]), /seqObj.*keys/],
    [() => seqObj(["a", "a"], ["a", "b"]), /seqObj.*a twice/],
    [() => createLanguage({ A: digit() }), /rule A.*function/],
  ])("case %#: %p", refuses);

  test.each([
    { min: -1 },
    { min: 0.5 },
    { max: 1.5 },
    { min: 2, max: 1 },
    { min: NaN },
    { max: NaN },
    { min: Infinity },
  ])("the bounds %p", (bounds) => {
    refuses(() => many(bounds), /min.*max/);
    refuses(() => sepBy(",", bounds), /min.*max/);
  });
});

test("a parser that is made later is refused then", () => {
  refuses(() => lazy(() => undefined).parse("a"), "parser");
  refuses(
    () =>
      letter()
        .pipe(chain(() => 1))
        .parse("a"),
    "parser",
  );
  refuses(
    () =>
      generate(function* () {
        yield 1;
      }).parse("a"),
    "parser",
  );
});
