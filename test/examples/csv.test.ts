import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { decode } from "pipeparse";
import { csv, csvGuessing, csvWith } from "../../examples/csv.js";
import { savedAs } from "../support/saved-as.js";

const sample = readFileSync("examples/samples/csv.csv", "utf8");

test.each(savedAs(sample))("reads the sample saved with %s", (_, bytes) => {
  expect(csv.parseOrThrow(decode(bytes))).toEqual([
    ["item", "origin", "price", "note"],
    ["Crème fraîche", "France", "2.40", ""],
    ["Rye bread", "Denmark", "3.15", "dark, sliced"],
    ["Pizza", "Italy", "8.00", 'the 12" size'],
  ]);
});

// Each row is written with `|` between its fields.
test.each([
  ["", []],
  ["a", ["a"]],
  ['a\n""\nb; c', ["a", "", "b; c"]],
  [" a , b \n,", [" a | b ", "|"]],
  ['"a\r\n\r\nb",c', ["a\r\n\r\nb|c"]],
  ["a\tb\n\t\n1,5\tx;y", ["a|b", "|", "1,5|x;y"]],
  ["a,b\n1,x;y;z", ["a|b", "1|x;y;z"]],
  ['"a,b,c";d\n1;2', ["a,b,c|d", "1|2"]],
  ["size, in cm;name\n1;a", ["size, in cm|name", "1|a"]],
  ["1,5;2,5\n3,5;4,5", ["1,5|2,5", "3,5|4,5"]],
  ["Bergen, Norway\t5\nLyon, France\t7", ["Bergen, Norway|5", "Lyon, France|7"]],
  ["name\n \nb", ["name", " ", "b"]],
  ["name\r\n\t \r\n\r\nb\r\n  ", ["name", "\t ", "b", "  "]],
  [" \na;b\n \t\n1;2\n ", ["a|b", "1|2"]],
  ["sep=;\r\na,b;c", ["a,b|c"]],
  ["\ufeffsep=,\na,b;c", ["a|b;c"]],
])("reads %j", (text, rows) => {
  expect(csv.parseOrThrow(text)).toEqual(rows.map((row) => row.split("|")));
});

test.each([",", ";", "\t"])("reads back any table written with %j", (delimiter) => {
  const field = fc.string({ unit: fc.constantFrom(...'a1 ,;\t"\r\n😀'), maxLength: 5 });
  const write = (text) => (/[,;\t"\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const property = fc.property(fc.array(fc.tuple(field, field, field)), (rows) => {
    const text = rows.map((row) => row.map(write).join(delimiter)).join("\r\n");
    expect(csv.parseOrThrow(text)).toEqual(rows);
    expect(csvWith(delimiter).parseOrThrow(text)).toEqual(rows);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ['a,b\n1,"x\n2,y', "2:3: this quoted field is never closed"],
  ['a;b\n1;"x""', "2:3: this quoted field is never closed"],
  ['a;b\n"x"y;1', '2:4: expected ";" or end of line, found "y"'],
  ['a,b\n1, "x"', "2:3: a quote must start its field"],
  ["a;b\n1;2\n3", '3:1: split at ";", this row has 1 field, but the first has 2'],
  ['a,b\n" "', '2:1: split at ",", this row has 1 field'],
  ["Prices\na;b\n1;2", "is the first a title"],
  ["a,b;c\nd,e;f", "1:1: more than one delimiter fits"],
  ["a\0,\0b\0", "UTF-16"],
])("refuses %j", (text, message) => {
  expect(() => csv.parseOrThrow(text)).toThrow(message);
});

test("a row of the wrong width points at the first row too", () => {
  expect(csv.parse("\na;b\n1;2\n3").error.related).toMatchObject([
    { message: "the first row", span: { start: { offset: 1 }, end: { offset: 4 } } },
  ]);
});

test.each([..."|^]\\- :"])(
  "reads a table with the delimiter %j, once that is named",
  (delimiter) => {
    const text = 'a_"b_c"\n1,2_3;4\n'.replaceAll("_", delimiter);
    const rows = [
      ["a", `b${delimiter}c`],
      ["1,2", "3;4"],
    ];
    expect(csvWith(delimiter).parseOrThrow(text)).toEqual(rows);
    expect(csvWith(delimiter).parseOrThrow(`sep=${delimiter}\n${text}`)).toEqual(rows);
  },
);

// `_` is the delimiter.
test.each([
  ['a_12" b', "1:3: a quote must start"],
  ['a_12" b\nc_d', "1:3: a quote must start"],
  ['a_b\nc_12" d\ne_f', "2:3: a quote must start"],
  ['"a,b;c"_d"\n"e,f;g"_h', "1:9: a quote must start"],
  ['a_"b,c;d"_e"', "1:11: a quote must start"],
  ['a_"b" c\nd_e', "1:6: expected"],
  ['a_"b\nc_d', "1:3: this quoted field is never closed"],
  ['a_"b\nc_12" d', "1:3: this quoted field is never closed"],
  ['a_b\nc_"d\ne_"f"', "2:3: this quoted field is never closed"],
])("a stray quote in %j is blamed at its field, whatever the delimiter", (table, message) => {
  for (const delimiter of ",;\t") {
    const text = table.replaceAll("_", delimiter);
    expect(() => csv.parseOrThrow(text)).toThrow(message);
    expect(() => csvWith(delimiter).parseOrThrow(text)).toThrow(message);
  }
});

test.each([",", ";", "\t"])("with quoting off, quotes between %j are text", (delimiter) => {
  const rows = [
    ['12" pizza', '"Al" B'],
    ['"open', '""'],
    ['"a"', '"'],
  ];
  const text = rows.map((row) => row.join(delimiter)).join("\n");
  expect(() => csv.parseOrThrow(text)).toThrow("turn quoting off");
  expect(csvWith(delimiter, { quotes: false }).parseOrThrow(text)).toEqual(rows);
  expect(csvGuessing({ quotes: false }).parseOrThrow(text)).toEqual(rows);
});

test("commas in the text do not hide the tabs around a stray quote", () => {
  expect(() => csv.parseOrThrow('Rome, Italy\t12"\nLyon, France\t9"')).toThrow("1:13: a quote");
});
