// Where the search starts from for an error, and what each start costs.
import { deletions } from "../../../src/editor/repair/deletions.js";
import { indentationSeeds } from "../../../src/editor/repair/indentation.js";
import { lastEdit, places } from "../../../src/editor/repair/places.js";
import { quoteSeeds } from "../../../src/editor/repair/quotes.js";
import { respellings } from "../../../src/editor/repair/respellings.js";
import { endings, stretches } from "../../../src/editor/repair/stretch.js";
import { indented, listed, sceneOf } from "./support.js";

const check = (seedsOf, parser?) => (text, expected) => {
  const scene = sceneOf(text, parser);
  expect(listed(scene, seedsOf(scene))).toEqual(expected);
};

test.each([
  [
    "a = [1, 2 3];",
    [
      "0 a = [1, 2 «»3];",
      "0.5 a = [1, «»2 3];",
      "1 a = [1«», 2 3];",
      "1.5 a = [«»1, 2 3];",
      "2 a = «»[1, 2 3];",
    ],
  ],
  [
    "a =\n1\nb",
    [
      "0 a =\n1«»\nb endsLine",
      "0.3 a =«»\n1\nb endsLine",
      "0.3 a =\n1\n«»b",
      "0.8 a =\n«»1\nb",
      "2.5 a «»=\n1\nb",
      "3 «»a =\n1\nb",
    ],
  ],
  [
    "a\n=\n[\n1\n2",
    [
      "0 a\n=\n[\n1«»\n2 endsLine",
      "0.3 a\n=\n[«»\n1\n2 endsLine",
      "0.6 a\n=«»\n[\n1\n2 endsLine",
      "0.3 a\n=\n[\n1\n«»2",
      "0.8 a\n=\n[\n«»1\n2",
      "2.8 a\n=\n«»[\n1\n2",
      "3.3 a\n«»=\n[\n1\n2",
      "3.5 «»a\n=\n[\n1\n2",
    ],
  ],
  ["a = 100;", ["0 a = 100«»;", "0 a = «»100;", "0.5 a «»= 100;", "1 «»a = 100;", "0 a = 100«»;"]],
  [
    "a = 100\n;",
    ["0 a = 100«»\n; endsLine", "0 a = «»100\n;", "0.5 a «»= 100\n;", "1 «»a = 100\n;"],
  ],
  ["a = 100", ["0 a = 100«» endsLine", "0 a = «»100", "0.5 a «»= 100", "1 «»a = 100"]],
  ["a = \n", ["0 a =«» \n endsLine", "0.3 a = \n«» endsLine", "0.5 a «»= \n", "2.5 «»a = \n"]],
  ["?", ["0 «»?"]],
])("tokens may be missing at these places in %j", check(places));

test.each([
  ["a = ;", []],
  ["a =¦\nb = 1;", ["-1.5 a =«»\nb = 1; endsLine"]],
  ["a =¦ ;", ["0 a =«» ;"]],
  ["a = ?¦;", ["1.5 a = ‹?›;"]],
  ["a = 100¦\n;", ["-1.5 a = 100«»\n; endsLine"]],
  ["a = ; b¦", []],
])("the last edit of %j", check(lastEdit));

test.each([
  [
    "a = = 1;",
    [
      "2.2 a = ‹=› 1;",
      "9 a = ‹= 1›; noGuesses",
      "16.5 a = ‹= 1;› endsLine noGuesses",
      "4.5 a ‹=› = 1;",
      "9.5 a ‹= =› 1; noGuesses",
      "14.5 a ‹= = 1›; noGuesses",
      "5 ‹a› = = 1;",
      "10 ‹a =› = 1; noGuesses",
      "15 ‹a = =› 1; noGuesses",
      "9.4 a = ‹= 1;› endsLine noGuesses",
    ],
  ],
  [
    "=\n=",
    ["6.5 ‹=›\n= endsLine", "31.5 ‹=\n=› endsLine noGuesses", "9.4 ‹=›\n= endsLine noGuesses"],
  ],
  [
    "a = ];",
    [
      "2.5 a = ‹]›;",
      "11.5 a = ‹];› endsLine noGuesses",
      "4.5 a ‹=› ];",
      "9.5 a ‹= ]›; noGuesses",
      "17 a ‹= ];› endsLine noGuesses",
      "5 ‹a› = ];",
      "10 ‹a =› ]; noGuesses",
      "15 ‹a = ]›; noGuesses",
      "6.7 a = ‹];› endsLine noGuesses",
      "9.4 a = ‹];› endsLine noGuesses",
    ],
  ],
  [
    "a{\n}\n}",
    [
      "6.5 a{\n}\n‹}› endsLine",
      "7 a{\n‹}›\n} endsLine",
      "32 a{\n‹}\n}› endsLine noGuesses",
      "9 a‹{›\n}\n} endsLine",
      "34 a‹{\n}›\n} endsLine noGuesses",
      "39 a‹{\n}\n}› endsLine noGuesses",
      "7 ‹a›{\n}\n}",
      "39.5 ‹a{\n}›\n} endsLine noGuesses",
      "9.4 a{\n}\n‹}› endsLine noGuesses",
    ],
  ],
  [
    "?!# a",
    [
      "4 ‹?›!# a",
      "9 ‹?!›# a noGuesses",
      "14 ‹?!#› a noGuesses",
      "4.2 ‹?!›# a noGuesses",
      "4.4 ‹?!#› a noGuesses",
      "9.4 ‹?!# a› endsLine noGuesses",
    ],
  ],
  [
    "a = 100 ;",
    [
      "4 a = ‹100› ;",
      "11.5 a = ‹100 ;› endsLine noGuesses",
      "4.5 a ‹=› 100 ;",
      "9.5 a ‹= 100› ; noGuesses",
      "17 a ‹= 100 ;› endsLine noGuesses",
      "5 ‹a› = 100 ;",
      "10 ‹a =› 100 ; noGuesses",
      "15 ‹a = 100› ; noGuesses",
      "6.5 a = 100 ‹;› endsLine",
      "9.4 a = ‹100 ;› endsLine noGuesses",
      "4 a = ‹100› ;",
      "6.5 a = ‹100 ;› endsLine",
    ],
  ],
  [
    "a¦ ?",
    [
      "6.5 a ‹?› endsLine",
      "4.5 ‹a› ?",
      "12 ‹a ?› endsLine noGuesses",
      "9.4 a ‹?› endsLine noGuesses",
      "4 ‹a› ?",
    ],
  ],
  [
    "it is not code",
    [
      "4 it ‹is› not code",
      "9 it ‹is not› code noGuesses",
      "16.5 it ‹is not code› endsLine noGuesses",
      "4.5 ‹it› is not code",
      "9.5 ‹it is› not code noGuesses",
      "14.5 ‹it is not› code noGuesses",
      "9.4 it ‹is not code› endsLine noGuesses",
      "6 ‹it is not code› endsLine noGuesses",
      "6 ‹it is not code› endsLine noGuesses",
    ],
  ],
  [
    "if a then end end",
    [
      "2.2 if a then end ‹end› endsLine",
      "4.5 if a then ‹end› end",
      "12 if a then ‹end end› endsLine noGuesses",
      "5 if a ‹then› end end",
      "10 if a ‹then end› end noGuesses",
      "17.5 if a ‹then end end› endsLine noGuesses",
      "5.5 if ‹a› then end end",
      "15.5 if ‹a then end› end noGuesses",
      "6 ‹if› a then end end",
      "9.4 if a then end ‹end› endsLine noGuesses",
    ],
  ],
])("%j may lose this text", check(deletions));

test("where indentation has a meaning, a line's first token takes its space with it", () => {
  const scene = sceneOf("? a: 1", indented);
  expect(listed(scene, deletions(scene))[0]).toBe("4 ‹? ›a: 1");
});

test.each([
  ["if a thne end", ["1.21 if a ‹thne›«then» end", "1.1 if a «\n»thne end"]],
  ["if a th\nend", ["1.2 if a ‹th›«then»\nend endsLine", "1.1 if a «\n»th\nend"]],
  ["if a th end", ["1.1 if a «\n»th end"]],
  ["a = 1 < 2;", ["1.2 a = 1 ‹<›«<=» 2;", "1.1 a = 1 «\n»< 2;"]],
  ['a = "\\q";', ['1.2 a = "«\\»\\q";', '1.1 a = "«\n»\\q";']],
  ["  ?", ["1.1 ‹  ›«»?"]],
])("%j may be spelt or spaced otherwise", check(respellings));

test.each([
  [
    "a:\n    b: 1\n  c: 2",
    [
      "1.1 a:\n    b: 1\n «» c: 2",
      "1.1 a:\n    b: 1\n‹  ›«    »c: 2",
      "1.1 a:\n    b: 1\n‹  ›«»c: 2",
      "1.1 a:\n    b: 1\n‹  ›«      »c: 2",
    ],
  ],
  [
    "a:\n\tb:\n\tc: 2",
    ["1.1 a:\n\tb:\n«»\tc: 2", "1.1 a:\n\tb:\n‹\t›«»c: 2", "1.1 a:\n\tb:\n‹\t›«\t\t»c: 2"],
  ],
  ["a:\t1", ["1.1 a:\t«\n»1"]],
])("%j may be indented or spaced otherwise", check(respellings, indented));

test.each([
  [
    'a = "b;',
    [
      '1 a = "b;«"» endsLine',
      '1.3 a = "b«"»; isFinal',
      '4 a = ‹"›b; isFinal',
      '2 a = «"»"b; isFinal',
      '2.5 a «"»= "b; isFinal',
      '3 «"»a = "b; isFinal',
    ],
  ],
  [
    'a = "b¦\nc',
    [
      '-0.5 a = "b«"»\nc endsLine',
      '1 a = "b«"»\nc endsLine',
      '4 a = ‹"›b\nc isFinal',
      '2 a = «"»"b\nc isFinal',
      '2.5 a «"»= "b\nc isFinal',
      '3 «"»a = "b\nc isFinal',
    ],
  ],
  [
    'a = "b¦;',
    [
      '1 a = "b«"»; isFinal',
      '1 a = "b;«"» endsLine',
      '1.3 a = "b«"»; isFinal',
      '4 a = ‹"›b; isFinal',
      '2 a = «"»"b; isFinal',
      '2.5 a «"»= "b; isFinal',
      '3 «"»a = "b; isFinal',
    ],
  ],
  [
    "/* a;\nb",
    [
      "1 /* a;«*/»\nb endsLine",
      "1 /* a;\nb«*/» endsLine",
      "1.3 /* a«*/»;\nb isFinal",
      "4 ‹/*› a;\nb isFinal",
    ],
  ],
  [
    'a = b c";',
    [
      '2 a = b «"»c"; isFinal',
      '2.5 a = «"»b c"; isFinal',
      '3 a «"»= b c"; isFinal',
      '3.5 «"»a = b c"; isFinal',
    ],
  ],
  [
    "a b\nc */",
    ["2 «/*»a b\nc */ isFinal", "2.5 a «/*»b\nc */ isFinal", "3 «/*»a b\nc */ isFinal"],
  ],
  ['a "b"', ['1 a "b"«"» endsLine', '1.3 a "b«"»" isFinal', '4 a ‹"›b" isFinal']],
  ["a = 'b';", [`2 a = ‹'b'›«"b"»;`]],
  ["a = “b”;", ['2 a = ‹“b”›«"b"»;']],
  ["a = 'b\"';", [`2 a = «"»'b"'; isFinal`, `2.5 a «"»= 'b"'; isFinal`, `3 «"»a = 'b"'; isFinal`]],
  [
    "/* a\n/* b */ ?",
    [
      "1 /* a\n/* b */ ?«*/» endsLine",
      "1.3 /* a\n/* b«*/» */ ? isFinal",
      "1.3 /* a\n/* b *«*/»/ ? isFinal",
      "1.3 /* a\n/* b */«*/» ? isFinal",
      "4 /* a\n‹/*› b */ ? isFinal",
    ],
  ],
])("a string or a comment of %j may lack a mark", check(quoteSeeds));

test.each([
  ["a {\n  b {\n    c = 1;\n}", ["0.8 a {\n  b {\n    c = 1;«}»\n} endsLine isProgress"]],
  ["a {\n  b = 1;\nc = 2;", ["0.8 a {\n  b = 1;«}»\nc = 2; endsLine isProgress"]],
  [
    "a {\n  b {\n    c = 1;\n  d = 2;\ne = 3;",
    ["0.8 a {\n  b {\n    c = 1;«}»\n  d = 2;\ne = 3; endsLine isProgress"],
  ],
  [
    "if a then\n  b = 1;\nelse\n  c = 2;\nd = 3;",
    ["0.8 if a then\n  b = 1;\nelse\n  c = 2;«end»\nd = 3; endsLine isProgress"],
  ],
  [
    "a {\n  b = 1;\n// c\n  d = 2;\ne = 3;",
    ["0.8 a {\n  b = 1;\n// c\n  d = 2;«}»\ne = 3; endsLine isProgress"],
  ],
  ["a = [\n  [1,\n  [2]\n];", ["1.3 a = [\n  [1«]»,\n  [2]\n];"]],
  ["a {\n  b = 1;\n  c = 2;", []],
  ["a = 1;\n  b = 2;\n}", ["0.3 a = 1;«»\n  b = 2;\n} endsLine"]],
  ["a {\n  b = 1;\n  }\n}", ["2.5 a {\n  b = 1;\n  ‹}›\n}"]],
  ["a {\n  b = 1;\n}\n}", ["2.5 a {\n  b = 1;\n}\n‹}›"]],
  ["a = 1;\n  b = 2;\n  ?", ["0.3 a = 1;«»\n  b = 2;\n  ? endsLine"]],
  ["a = 1; }", []],
])("the indentation of %j points to these", check(indentationSeeds));

test.each([
  [
    "a = ? b\nc\nd",
    [
      "9 ‹a = ›? b\nc\nd noGuesses",
      "4 a ‹= ›? b\nc\nd noGuesses",
      "4 a = ‹?› b\nc\nd noGuesses",
      "14 ‹a = ?› b\nc\nd noGuesses",
      "9 a ‹= ?› b\nc\nd noGuesses",
      "11.5 a = ‹? b›\nc\nd endsLine noGuesses",
      "21.5 ‹a = ? b›\nc\nd endsLine noGuesses",
      "16.5 a ‹= ? b›\nc\nd endsLine noGuesses",
      "36.5 a = ‹? b\nc›\nd endsLine noGuesses",
      "46.5 ‹a = ? b\nc›\nd endsLine noGuesses",
      "41.5 a ‹= ? b\nc›\nd endsLine noGuesses",
    ],
  ],
  [
    "a = 1;\n? ?",
    [
      "11.5 a = ‹1;›\n? ? endsLine noGuesses",
      "6.5 a = 1‹;›\n? ? endsLine noGuesses",
      "4 a = 1;\n‹?› ? noGuesses",
      "34 a = ‹1;\n?› ? noGuesses",
      "29 a = 1‹;\n?› ? noGuesses",
    ],
  ],
  ["a =", []],
])(
  "%j may lose ever longer stretches, though never all the rest",
  check((scene) => [...stretches(scene, 0)].flat()),
);

test.each([
  [
    "a = ? b",
    [
      "11.5 a = ‹? b› endsLine noGuesses",
      "16.5 a ‹= ? b› endsLine noGuesses",
      "21.5 ‹a = ? b› endsLine noGuesses",
      "21.5 ‹a = ? b› endsLine noGuesses",
    ],
  ],
  [
    "a = \n",
    [
      "6.5 a =«» \n endsLine noGuesses",
      "6.5 a ‹=› \n endsLine noGuesses",
      "11.5 ‹a =› \n endsLine noGuesses",
      "31.5 ‹a = \n› endsLine noGuesses",
    ],
  ],
])(
  "%j may lose all the rest, from ever further back",
  check((scene) => [...endings(scene)].flat()),
);

describe("in a long text", () => {
  const endsOf = (text, least = 0) =>
    [...stretches(sceneOf(text), least)].flatMap(([seed]) => seed?.to ?? []);

  test("a stretch ends at each line nearby, and then at ever fewer", () => {
    const ends = endsOf("?".padEnd(9) + "\n".padEnd(10, "a").repeat(1000));
    const gaps = ends.slice(1).map((end, index) => end - ends[index]);
    expect(gaps.slice(2, 100)).toEqual(Array(98).fill(10));
    expect(ends.slice(101)).toEqual([
      1009, 1269, 1589, 1989, 2489, 3119, 3909, 4889, 6119, 7659, 9579,
    ]);
  });

  test("a stretch ends no sooner than it must", () => {
    expect(endsOf("? a b\nc\nd\ne", 5)).toEqual([5, 7, 9]);
  });

  test("a line that never ends is cut at some of its tokens", () => {
    const ends = endsOf("? " + "a ".repeat(4000));
    expect(ends.filter((end) => end > 1100 && end < 1700)).toEqual([
      1261, 1263, 1265, 1267, 1269, 1271, 1591, 1593, 1595, 1597, 1599, 1601,
    ]);
  });

  test("all the rest goes from twice as far back each time, then from half as far in, and last from the start", () => {
    const starts = [...endings(sceneOf("a = 1;\n".repeat(40) + "?"))].map(([{ from }]) => from);
    expect(starts.slice(0, 9)).toEqual([280, 278, 277, 275, 273, 271, 270, 268, 266]);
    expect(starts.slice(9)).toEqual([243, 212, 147, 72, 33, 14, 4, 0, 0, 0]);
  });
});
