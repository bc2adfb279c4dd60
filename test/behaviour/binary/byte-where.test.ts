import { expect, test } from "@jest/globals";
import { byte, byteWhere } from "pipeparse/binary";
import { many1, skip } from "pipeparse/combinators";
import { parseStream } from "pipeparse/stream";
import { error, refuses, value } from "../../support/verdict.js";

const run = byteWhere((b) => b > 9, "high byte").pipe(many1(), skip(byte(0)));

test("reads the bytes that pass, and fails at the first that does not", () => {
  expect(value(run, Uint8Array.of(10, 255, 0))).toEqual([10, 255]);
  expect(error(run, Uint8Array.of(10, 9))).toBe("1-2 expected 0x00 or high byte, found 0x09");
  expect(error(run, Uint8Array.of())).toBe("0-0 expected high byte, found end of input");
});

test("waits for the next chunk of a stream", async () => {
  const values = [];
  for await (const each of parseStream(
    run,
    [10, 11, 0].map((b) => Uint8Array.of(b)),
  ))
    values.push(each);
  expect(values).toEqual([[10, 11]]);
});

test("needs a test and a name", () => {
  refuses(() => byteWhere(1, "one"), /byteWhere.*function/);
  refuses(() => byteWhere(() => true), /byteWhere.*name/);
});
