// Running out of memory aborts a process, so each of these has its own, with a small heap.
import { describe, expect, test } from "@jest/globals";
import { runInBackground } from "./support.js";

describe.each(["closures", "compiled"])("in a heap of 96 MB, with %s", (engine) => {
  const errorOf = async (name) => {
    const args = ["--max-old-space-size=96", "hostile.mjs", name, engine];
    return JSON.parse(await runInBackground(process.execPath, args));
  };

  test.each([
    ["bytes", 4, "expected 4294967295 bytes, found only 4 bytes"],
    ["field", 4, "expected 4294967295 bytes, found only 4 bytes"],
    ["items", 8, "expected 4-byte unsigned integer, found end of input"],
  ])("the largest count is a syntax error: %s", async (name, offset, message) => {
    expect(await errorOf(name)).toEqual({ kind: "syntax", offset, message });
  });

  test("a pointer past the end is a syntax error", async () => {
    const message = "an offset of 4294967295 is outside the input";
    expect(await errorOf("past")).toEqual({ kind: "syntax", offset: 4, message });
  });

  test("a loop of pointers is a limit", async () => {
    const message = "pointers form a loop";
    expect(await errorOf("loop")).toEqual({ kind: "limit", offset: 4, message });
  });

  test("60 levels of two pointers to one place are a limit", async () => {
    const message = "pointers lead to the same data too many times";
    expect(await errorOf("shared")).toEqual({ kind: "limit", offset: expect.any(Number), message });
  });
});
