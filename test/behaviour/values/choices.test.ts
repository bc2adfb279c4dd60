import { integer, string } from "pipeparse";
import { label, many, map, must, next, or, tryMap } from "pipeparse/combinators";
import {
  asListOfOne,
  boolean,
  choices,
  emptyMeansNull,
  fromChoices,
  fromFunction,
  fromMapping,
  separatedBy,
} from "pipeparse/values";
import { errorOf, mistake } from "../../support/inputs.js";

const level = fromChoices(["low", "high", "low"]);
const unit = fromMapping({ second: 1, minute: 60 }, { aliases: { min: "minute", s: 1 } });

describe("fromChoices", () => {
  test("reads the rest of the input, stripped", () => {
    expect(string("x=").pipe(next(level)).parseOrThrow("x=\t high\n")).toBe("high");
    expect(errorOf(fromChoices(["a"], { strip: false }), " a")).toBe(
      '0-2 expected "a", found " a"',
    );
    expect(fromChoices([" ", ""], { strip: false }).parseOrThrow(" ")).toBe(" ");
  });

  test("shows the whole value as found", () => {
    expect(errorOf(level, " low tide ")).toBe('1-9 expected "high" or "low", found "low tide"');
    expect(errorOf(level, "LOW")).toBe('0-3 expected "high" or "low", found "LOW"');
    expect(errorOf(level, "  ")).toBe('2-2 expected "high" or "low", found end of input');
    expect(level.parse("😀".repeat(99)).error.found).toBe(`"${"😀".repeat(40)}"`);
  });

  test("keeps that through a label and a choice", () => {
    expect(errorOf(level.pipe(label("level")), "low tide")).toBe(
      '0-8 expected level, found "low tide"',
    );
    expect(errorOf(level.pipe(or(fromChoices(["off"]))), "low tide")).toBe(
      '0-8 expected "high", "low" or "off", found "low tide"',
    );
  });

  test("can ignore case, and yields the string as written", () => {
    const street = fromChoices(["Straße", "οδός"], { ignoreCase: true });
    expect(["STRASSE", "straße", "ΟΔΌΣ"].map((text) => street.parseOrThrow(text))).toEqual([
      "Straße",
      "Straße",
      "οδός",
    ]);
  });
});

describe("fromMapping", () => {
  test("reads keys and aliases, and lists only the keys", () => {
    expect(["second", "min", " s "].map((text) => unit.parseOrThrow(text))).toEqual([1, 60, 1]);
    expect(errorOf(unit, "constructor")).toBe(
      '0-11 expected "minute" or "second", found "constructor"',
    );
  });

  test("takes a Map, and any value", () => {
    const parser = fromMapping(new Map([["__proto__", undefined]]), {
      ignoreCase: true,
      aliases: new Map([["p", "__proto__"]]),
    });
    expect(parser.parse("P")).toEqual({ ok: true, value: undefined });
  });

  test("an alias names a key before a value", () => {
    expect(fromMapping({ a: "b", b: "a" }, { aliases: { c: "b" } }).parseOrThrow("c")).toBe("a");
  });
});

test("boolean knows four pairs, in any case", () => {
  const all = boolean().pipe(separatedBy(" "));
  expect(all.parseOrThrow("true YES On 1")).toEqual([true, true, true, true]);
  expect(all.parseOrThrow("False no OFF 0")).toEqual([false, false, false, false]);
  expect(errorOf(boolean(), "10")).toBe('0-2 expected "false" or "true", found "10"');
  expect(boolean({ strip: false }).parse(" on").ok).toBe(false);
});

describe("choices", () => {
  test("are in the order given, without aliases", () => {
    choices(level).pop();
    expect([level, unit, boolean()].map(choices)).toEqual([
      ["low", "high"],
      ["second", "minute"],
      ["true", "false"],
    ]);
  });

  test("are kept through operators that accept nothing more", () => {
    const changed = level.pipe(
      map(String),
      tryMap(String),
      must(Boolean, "no"),
      label("x"),
      asListOfOne(),
    );
    expect(choices(changed)).toEqual(["low", "high"]);
  });

  test("are undefined for anything else", () => {
    const others = [or("x"), many(), emptyMeansNull(), separatedBy(",")].map((step) =>
      level.pipe(step),
    );
    for (const parser of [integer(), fromFunction(String), ...others])
      expect(choices(parser)).toBeUndefined();
  });
});

test.each([
  [() => fromChoices("ab"), "fromChoices needs an array of strings"],
  [() => fromChoices([1]), "fromChoices needs strings to choose from"],
  [() => fromChoices(["a "]), 'fromChoices needs strip: false to match "a "'],
  [() => fromChoices(["a", "A"], { ignoreCase: true }), 'fromChoices cannot tell "A" from "a"'],
  [
    () => fromMapping({ a: 1, b: 2 }, { aliases: { a: "b" } }),
    'fromMapping cannot tell "a" from "a"',
  ],
  [
    () => fromMapping({ a: 1 }, { aliases: { b: "c" } }),
    'the alias "b" stands for nothing in the mapping',
  ],
  [() => fromMapping(null), "fromMapping needs an object or a Map"],
])("%# a mistake is refused at once", (make, message) => {
  expect(make).toThrow(mistake(message));
});
