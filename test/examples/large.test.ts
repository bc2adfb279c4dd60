import { expect, test } from "@jest/globals";
import { csv } from "../../examples/csv.js";
import { ini } from "../../examples/ini.js";

test("a million entries parse, and so do very long lines", () => {
  expect(ini.parseOrThrow("a=1\n".repeat(1e6)).a).toHaveLength(1e6);
  const gap = " ".repeat(1e6);
  expect(ini.parseOrThrow(`a${gap}=${gap}b${gap}c${gap}\n${gap}`).a).toHaveLength(1e6 + 2);
});

test("a million fields parse, in many rows or in one", () => {
  expect(csv.parseOrThrow("a;b;c;d\n".repeat(250_000))).toHaveLength(250_000);
  expect(csv.parseOrThrow("a,".repeat(999_999))[0]).toHaveLength(1e6);
});
