import { createLocator } from "../../src/core/position.js";
import { Rope } from "../../src/editing/rope.js";
import { seeded } from "../../bench/repair/slips.js";

test.each(["", "\ufeff"])("a rope that starts with %j follows its string through edits", (mark) => {
  const random = seeded(1);
  const below = (limit) => Math.floor(random() * limit);
  const draw = (count) => Array.from({ length: count }, () => "aaab\r\n"[below(6)]).join("");
  let text = mark + draw(30);
  let rope = Rope.of(text, 3);
  for (let step = 0; step < 150; step++) {
    const from = mark.length + below(text.length + 1 - mark.length);
    const [to, insert] = [Math.min(text.length, from + below(4)), draw(below(4))];
    text = text.slice(0, from) + insert + text.slice(to);
    rope = rope.edited(from, to, insert);
    const locate = createLocator(text, mark.length);
    const offsets = [...Array(text.length + 1).keys()].slice(mark.length);
    expect(JSON.stringify(offsets.map((at) => rope.locate(at)))).toBe(
      JSON.stringify(offsets.map((at) => locate(at, at).start)),
    );
    expect([rope.start, rope.slice(from, from + 9), rope.joined]).toEqual([
      mark.length,
      text.slice(from, from + 9),
      undefined,
    ]);
  }
  expect([rope.toString(), rope.joined]).toEqual([text, text]);
});

test("an empty rope has one place", () => {
  const rope = Rope.of("a").edited(0, 1, "");
  expect([rope.start, rope.locate(0)]).toEqual([0, { offset: 0, line: 1, column: 1 }]);
  expect(rope.edited(0, 0, "b").toString()).toBe("b");
});
