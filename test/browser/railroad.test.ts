import { expect, test } from "@jest/globals";
import { alt, not, seq, string } from "pipeparse";
import { many, sepBy, times } from "pipeparse/combinators";
import { railroad } from "pipeparse/inspect";
import { examples } from "../inspect/support.js";
import { brightness, usePages } from "./support.js";

const open = usePages();

/** Runs in the page, and lists what is cut off, spills out of its box, or lies on something else. */
function flaws() {
  const found = [];
  const inside = (a, b) =>
    a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
  const meet = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const areaOf = (element) => element.getBoundingClientRect();
  for (const svg of document.querySelectorAll("svg")) {
    const frame = areaOf(svg);
    if (frame.right > innerWidth) found.push("too wide: " + svg.ariaLabel);
    for (const part of svg.querySelectorAll("path, rect, text")) {
      if (!inside(areaOf(part), frame)) found.push("cut off: " + part.outerHTML);
    }
    for (const text of svg.querySelectorAll("g text")) {
      const box = text.parentNode.querySelector("rect");
      if (!inside(areaOf(text), areaOf(box))) found.push("spills: " + text.textContent);
    }
    const boxes = [...svg.querySelectorAll("g rect, .caption")].map(areaOf);
    boxes.forEach(
      (box, i) =>
        boxes.slice(0, i).some((other) => meet(box, other)) &&
        found.push("boxes overlap in " + svg.ariaLabel),
    );
    for (const track of svg.querySelectorAll("path")) {
      for (let along = 1, length = track.getTotalLength(); along < length; along += 8) {
        const { x, y } = track.getPointAtLength(along);
        const [left, top] = [frame.left + x, frame.top + y];
        const dot = { left: left + 2, right: left - 2, top: top + 2, bottom: top - 2 };
        if (boxes.some((box) => meet(dot, box)))
          found.push("a track crosses a box in " + svg.ariaLabel);
      }
    }
  }
  return found;
}

const awkward = seq(
  alt("漢字かな😀", "W".repeat(120), not(seq("a", "b").pipe(times(4)))),
  string("x").pipe(sepBy(seq("<", string("y").pipe(many({ min: 2 })), ">"), { min: 2, max: 9 })),
  ...Array.from({ length: 30 }, (_, index) => `word${index}`),
);

test.each(Object.entries({ ...examples, awkward }))(
  "nothing overlaps or is cut off, for %s",
  async (_name, parser) => {
    const page = await open(railroad(parser));
    expect(await page.locator("svg").count()).toBeGreaterThan(0);
    expect(await page.evaluate(flaws)).toEqual([]);
  },
);

test("the keyboard follows a reference to its rule", async () => {
  const page = await open(railroad(examples.json));
  await page.locator("#Value svg a", { hasText: "Array" }).focus();
  await page.keyboard.press("Enter");
  expect(await page.locator("section:target h2").textContent()).toBe("Array");
  await page.keyboard.press("Tab");
  expect(await page.locator("#Array :focus").textContent()).toBe("Value");
});

test("it follows the theme", async () => {
  const html = railroad(examples.json);
  const light = await brightness(await open(html, "light"));
  const dark = await brightness(await open(html, "dark"));
  expect(light.background - light.text).toBeGreaterThan(150);
  expect(dark.text - dark.background).toBeGreaterThan(150);
});
