import { readFileSync } from "node:fs";
import { parse, print } from "graphql";
import { graphql, graphqlWithoutLocations } from "../../examples/graphql/index.js";
import { mutate, seeded } from "../fuzz/mutate.js";

const schema = readFileSync("node_modules/@octokit/graphql-schema/schema.graphql", "utf8");
const sample = readFileSync("examples/samples/graphql.graphql", "utf8");

/** A tree of graphql-js as plain data, with the two offsets of each `loc`. */
function plain(value) {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(plain);
  const { loc, ...fields } = value;
  for (const key in fields) fields[key] = plain(fields[key]);
  return loc ? { ...fields, loc: { start: loc.start, end: loc.end } } : fields;
}

/** The tree of graphql-js, or `undefined` if it refuses the text. */
function reference(text, options?) {
  try {
    return plain(parse(text, options));
  } catch (error) {
    if (!error.message.startsWith("Syntax Error")) throw error;
    return undefined;
  }
}

function expectSameTree(text) {
  const { definitions, ...document } = graphql.parseOrThrow(text);
  const expected = plain(parse(text));
  expect({ ...document, definitions: definitions.length }).toStrictEqual({
    ...expected,
    definitions: expected.definitions.length,
  });
  // One at a time, so that a difference is short enough to read.
  definitions.forEach((each, index) => expect(each).toStrictEqual(expected.definitions[index]));
}

const inValue = (value) => `{ f(a: ${value}) }`;

describe("the tree is that of graphql-js", () => {
  test("on GitHub's schema", () => expectSameTree(schema));

  test("on the sample, with locations and without, and it prints alike", () => {
    expectSameTree(sample);
    const bare = graphqlWithoutLocations.parseOrThrow(sample);
    expect(bare).toStrictEqual(reference(sample, { noLocation: true }));
    expect(print(bare)).toBe(print(parse(sample)));
  });

  test.each([
    "{a}",
    "query{a}mutation M{b}subscription S @d{c}",
    "query query($query: query) { query: query(query: query) }",
    '"about" query Q("the id" $id: [ID!]! = [1] @d(a: 1), $ b: B) { a }',
    '"""about""" fragment F on T @d(a: $v) { ...G @d ... on U { a } ... @d { b } ... { c } }',
    "{ ...online ... on on { on } true null: false }",
    "{ a(b: [[], {}, [$c], { d: { e: $f } }]) @g @h(i: J) { k } }",
    '"about" schema @d { query: Q mutation: M subscription: S }',
    '"about" scalar S @d type T interface I union U enum E input N',
    "type T implements & A & B @d { f(a: [[A!]]! = 1 @d): B @d }",
    "type implements implements implements { type: type }",
    "interface I implements J { f: F } union U @d = | A | B",
    'enum E @d { "about" A @d truest nullable } input N @d { a: A = { b: [C] } }',
    '"about" directive @d("about" a: A) repeatable on | FIELD | FIELD_DEFINITION | ENUM_VALUE',
    "directive @on on QUERY",
    "extend schema @d extend schema { query: Q } extend scalar S @d",
    "extend type T implements I extend type T @d extend type T { f: F }",
    "extend interface I implements J extend interface I @d extend interface I { f: F }",
    "extend union U = A extend union U @d extend enum E { A } extend enum E @d",
    "extend input N { a: A } extend input N @d",
    "scalar S { a }",
    "\ufeff# first\r,{ a # note 😀\r\n\n ,,\ufeff b\t} # last",
    "type T { f: [ A # inner\n ] # outer\n ! # after\n }",
  ])("on %j", expectSameTree);

  test.each([
    ...["0", "-0", "12", "1.5", "-0.0e-0", "1E+3", "1e3", "9".repeat(400), "[1-2]", '[1"a"]'],
    ...["true", "false", "null", "trueish", "null_", "e1", "_"],
    ...['""', '["" ""]', '["a""b"]', '"# , \t\0\x7f\u2028 é😀"'],
    String.raw`"\" \\ \/ \b \f \n \r \t"`,
    String.raw`"\u00e9 \uD83D\ude00 \u{1F600} \u{0} \u{0010FFFF} \uffff0"`,
    ...['""""""', '""" """', '"""a"""', '"""  a  """', '""""a" ""b"" """', '["""a""""b"]'],
    String.raw`"""\n \u12 \""" \\""" \"" """`,
    '"""\n\n    a\n      b\n\n  \n    c😀\n \t\n"""',
    '"""  a\r\n\t b\r   c\n"""',
    '"""\n \u00a0\n  a"""',
  ])("on the value %j", (value) => expectSameTree(inValue(value)));
});

describe("it refuses what graphql-js refuses", () => {
  test.each([
    ...["", "# only", "{}", "{ a() }", "query Q() { a }", "{ a", "{ a } }", "{ a: b: c }"],
    ...['"about" { a }', '"about" extend type T @d', '"a" "b" type T', "{ .. .a }", "{ ...on }"],
    ...["fragment on on T { a }", "fragment F($a: A) on T { a }", "query ($a: A!!) { a }"],
    ...["query ($a: A = $b) { a }", "query ($a: A @d(b: [$c])) { a }", "type T @d(a: { b: $c })"],
    ...["type T {}", "type T { a }", "enum E { a(b: 1) }", "input N { a }", "schema", "typeT"],
    ...["extend schema @d { a }", "type T implements A B", "type T implements A &", "union U ="],
    ...["enum E { true }", "enum E { null }", "directive @d on FIELDS", "directive @d @e on FIELD"],
    ...["extend schema", "extend scalar S", "extend type T", "extend interface I"],
    ...["extend union U", "extend enum E", "extend input N", "extend directive @d @e"],
    ...["{ é }", "{ a\u00a0}", "{ a\f}", "{ a; }"],
    ...["01", "-", "- 1", "+1", ".5", "1.", "1.e1", "1e", "1e+", "1.2.3", "[0x1]", "[1_0]", "[1a]"]
      .concat(["'a'", '"a\nb"', '"a\rb"', '"a', '"""a', '[""" "]', '"""a""""', '"""\\"""'])
      .concat(['"\\x"', '"\\u12"', '"\\u{}"', '"\\u{110000}"', '"\\u{000000001}"', '"\\u{d800}"'])
      .concat(['"\\ud800"', '"\\udc00\\ud800"', '"\\ud83d\\u{de00}"', '"\ud800"', '"""\udc00"""'])
      .map(inValue),
  ])("%j", (text) => {
    expect(reference(text)).toBeUndefined();
    expect(graphql.parse(text).error.kind).toBe("syntax");
  });
});

describe("on seeded edits, the verdict and the tree are those of graphql-js", () => {
  const TOKENS = [..."!$&():=@[]{|}#,", '"', '"""', "...", "on", "extend", "implements", "null"];

  /** Deletes, replaces or adds one token, which gets further into the grammar than noise does. */
  function editToken(text, random) {
    const tokens = text.match(/"""[^]*?"""|\w+|[^]/g);
    const novel = random(2) ? TOKENS[random(TOKENS.length)] : tokens[random(tokens.length)];
    tokens.splice(random(tokens.length), random(2), ...(random(3) ? [novel] : []));
    return tokens.join("");
  }

  test.each([
    ["GitHub's definitions", schema, 2000],
    ["the sample's", sample, 1000],
  ])("of %s", (_, source, count) => {
    const definitions = parse(source)
      .definitions.map(({ loc }) => source.slice(loc.start, loc.end))
      .filter((text) => text.length < 3000);
    const random = seeded(1);
    let accepted = 0;
    for (let round = 0; round < count; round++) {
      const edit = round % 2 ? mutate : editToken;
      const text = edit(definitions[random(definitions.length)], random);
      const { ok, value } = graphql.parse(text);
      expect({ text, tree: value }).toStrictEqual({ text, tree: reference(text) });
      if (ok) accepted++;
    }
    expect(Math.min(accepted, count - accepted)).toBeGreaterThan(count / 10);
  });
});

test.each([
  ["type T { a B }", 'expected "(" or ":", found "B"', "B"],
  ["type T { a: }", 'expected type, found "}"', "}"],
  ["typo T", 'expected definition, found "typo"', "typo"],
  ["{ a(b: ) }", 'expected value, found ")"', ")"],
  ["extend union U", 'expected "=" or "@", found end of input', ""],
  ["directive @d on FIELDS", 'expected "|" or directive location, found "FIELDS"', "FIELDS"],
  ["{ a(b: 1px ) }", "1px is not a valid number", "1px"],
  ['{ a(b: "\\q") }', "invalid escape \\q", "\\q"],
  ['{ a(b: "\\ud800") }', "\\ud800 is not a Unicode scalar value", "\\ud800"],
  ["type T @d(a: $b )", "a constant cannot use the variable $b", "$b"],
])("the error in %j", (text, message, underlined) => {
  const { error } = graphql.parse(text);
  expect(error.message).toBe(message);
  expect(text.slice(error.span.start.offset, error.span.end.offset)).toBe(underlined);
});

test("deep nesting ends in a limit, and a long string does not", () => {
  expect(graphql.parse("{a".repeat(100_000)).error.kind).toBe("limit");
  expect(graphql.parse(inValue(`"""${'日"\n'.repeat(200_000)}"""`)).ok).toBe(true);
});
