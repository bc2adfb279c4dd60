import { BYTES } from "../../src/core/state.js";
import { DECLINED, INVALID } from "../../src/write/fault.js";
import { Output } from "../../src/write/output.js";
import { effortOf } from "../../src/write/passes.js";
import { PLAIN } from "../../src/write/records.js";

const outputOf = (size) => new Output(new Uint8Array(size), BYTES, effortOf(PLAIN, undefined));

test("the array grows only when it is full, to twice its size or to what is needed", () => {
  const out = outputOf(4);
  const sizes = [4, 1, 20].map((count) => out.putAll(Array(count).fill(7)) && out.units.length);
  expect(sizes).toEqual([4, 8, 25]);
  expect([...out.units]).toEqual(Array(25).fill(7));
});

test("a fault in a part outranks one of the whole, and more so after other parts", () => {
  const scoreOf = (score, done) => {
    const out = outputOf(0);
    out.refuse(1, "a string", score);
    out.within([1], 0, 1, done);
    return out.fault!.score;
  };
  expect([scoreOf(DECLINED, 0), scoreOf(INVALID, 0), scoreOf(INVALID, 2)]).toEqual([1, 2, 4]);
});

test("a space that was put after the tail is taken back with what followed it", () => {
  const out = outputOf(4);
  const tail = { text: "a", end: 1, runsOn: undefined, gap: true, spaced: true };
  out.putAll([0x61, 0x20, 0x62]);
  out.rewind(1, 0, tail);
  expect(out).toMatchObject({ length: 1, tail: { spaced: false } });
});
