// Each sample is typed from nothing, as a person would type it. They step over a closer that the
// editor has put on a later line, and where indentation has a meaning they set it right.
import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { root } from "../../scripts/entry-points.js";
import { useEditors } from "./editor.js";
import { becomes } from "./support.js";

const open = useEditors();

const samples = ["csv", "graphql", "ini", "json", "log", "lua", "script", "sql", "toml"]
  .map((name) => [name, `examples/samples/${name}.${name}`])
  .concat([
    ["math", "examples/samples/math.txt"],
    ["turtle", "playground/turtle/input.txt"],
  ]);

/** A sample has up to 2,000 keys, and each is drawn. */
const TIMEOUT = 600_000;

const unindented = (text) => text.replace(/^ +/gm, "");
const count = (text, part) => text.split(part).length - 1;

/** The closer that a line needs for an opener on an earlier one, and where it is in the line. */
function lateCloserIn(line, above) {
  const quotes = count(above, '"""') % 2 ? line.indexOf('"""') : -1;
  if (quotes >= 0) return ['"""', quotes];
  let depth = 0;
  for (const { 0: bracket, index } of line.matchAll(/\[\[|\]\]$|[[\]{}]/g)) {
    depth += "[{".includes(bracket[0]) ? bracket.length : -bracket.length;
    if (depth < 0) return [bracket, index];
  }
  return ["", line.length];
}

/** Gives a function that types real keys in order. To wait for each, as Playwright does, takes several times as long. */
async function typistOn(page) {
  const session = await page.context().newCDPSession(page);
  const send = (event) => session.send("Input.dispatchKeyEvent", event);
  const strike = (key) => [send({ type: "keyDown", key, text: key }), send({ type: "keyUp", key })];
  return (keys) => Promise.all([...keys].flatMap(strike));
}

async function typeLine({ type, press, call }, line, above) {
  const [closer, index] = lateCloserIn(line, above);
  await type(line.slice(0, index));
  if (!closer) return;
  const [, after] = await call("around");
  const gap = /^\s*/.exec(after)[0].length;
  const isReady = after.startsWith(closer, gap);
  if (isReady)
    await press(...Array(gap).fill("Delete"), ...Array(closer.length).fill("ArrowRight"));
  await type(line.slice(isReady ? index + closer.length : index));
}

test.each(samples)(
  "%s",
  async (name, path) => {
    const sample = readFileSync(root + path, "utf8");
    const { page, press, pause, call, text, problems } = await open(name, "", { delay: 750 });
    const type = await typistOn(page);
    let above = "";
    for (const line of sample.trimEnd().split("\n")) {
      if (name === "script") {
        const [before] = await call("around");
        if (before.endsWith(" ")) await press("Shift+Home", "Backspace");
        await type(line);
      } else await typeLine({ type, press, call }, line.trimStart(), above);
      // Only Enter takes a completion, so it is the one key for which a pause makes a difference.
      await pause();
      await press("Enter");
      above += `${line}\n`;
    }
    expect(unindented(await text())).toBe(unindented(sample));
    if (name === "script") expect((await text()).replace(/ +$/, "")).toBe(sample);
    await becomes(problems, []);
  },
  TIMEOUT,
);
