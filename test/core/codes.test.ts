import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";

// `rejectAt` and `haltAtLimit` take a code by their types. These are the other ways to reject.
const WITHOUT_CODE = /\breject\(\s*["'`]|\b(reject\(|rejection\(\s*state,)\s*\{(?![^}]*\bcode\b)/;

test("no message of the library's own is a rejection without a code", () => {
  const files = readdirSync("src", { recursive: true }).filter((file) => file.endsWith(".ts"));
  const withoutComments = (file) =>
    readFileSync("src/" + file, "utf8").replace(/\/\*[^]*?\*\//g, "");
  // The one that is left is `abort`, whose message is its user's.
  expect(files.filter((file) => WITHOUT_CODE.test(withoutComments(file)))).toEqual([
    expect.stringMatching(/basic\.ts$/),
  ]);
});
