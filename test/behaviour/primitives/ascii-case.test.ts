import { keyword, string } from "pipeparse";
import { ascii } from "pipeparse/binary";
import { fromChoices } from "pipeparse/values";

const KELVIN = "\u212a";

describe.each([
  ["string", string],
  ["keyword", keyword],
  ["fromChoices", (text, options) => fromChoices([text], options)],
])("%s", (_, make) => {
  test("folds A to Z alone with ascii, and yields the text as it is written", () => {
    const parser = make("Ask.é", { ignoreCase: "ascii" });
    for (const text of ["ask.é", "ASK.é"]) expect(parser.parseOrThrow(text)).toBe("Ask.é");
    for (const text of ["aſk.é", `as${KELVIN}.é`, "ask.É", "askxé"])
      expect(parser.parse(text).ok).toBe(false);
  });

  test("folds the others too with true", () => {
    expect(make("Ask.é", { ignoreCase: true }).parseOrThrow(`aſ${KELVIN}.É`)).toBe("Ask.é");
  });
});

test("on bytes", () => {
  const method = ascii(string("get", { ignoreCase: "ascii" }));
  expect(method.parseOrThrow(Uint8Array.of(71, 101, 84))).toBe("get");
});
