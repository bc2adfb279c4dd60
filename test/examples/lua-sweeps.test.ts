import { readFileSync } from "node:fs";
import { lua } from "../../examples/lua/index.js";
import { seeded } from "../fuzz/mutate.js";
import { penlightFiles } from "../support/penlight.js";
import { reference } from "./lua-reference.js";

const files = penlightFiles();

test("Debian's lua-penlight is installed", () => {
  expect(files.length).toBeGreaterThan(30);
});

for (const file of files) {
  test(`the tree of ${file} is that of luaparse`, () => {
    const text = readFileSync(file, "latin1");
    expect({ tree: lua.parseOrThrow(text) }).toStrictEqual(reference(text));
  });
}

test("on seeded edits of the sample, the verdict and the tree are those of luaparse", () => {
  const BEYOND_THE_GRAMMAR = /no loop|no visible label|already defined|jumps into|outside a vararg/;
  const LEADING_COMMA = /(?:\(|return) ,/; // Lua refuses it, and luaparse does not.
  const NOVEL = [..."()[]{};:,.=~-#^'", "...", "[[", "]]", "--", "while", "break", "nil", "true"];
  const sample = readFileSync("examples/samples/lua.lua", "utf8").replace(/^#.*/, "");
  const tokens = sample.match(
    /--\[\[[^]*?\]\]|--.*\n|\[\[[^]*?\]\]|".*?"|[\d.]+|\w+|[:=~<>/]+|\S/g,
  );
  const random = seeded(1);
  const verdicts = { accepted: 0, refused: 0 };
  for (let round = 0; round < 2000; round++) {
    const from = random(2) ? NOVEL : tokens;
    const added = random(3) ? [from[random(from.length)]] : [];
    const text = tokens.toSpliced(random(tokens.length), random(2), ...added).join(" ");
    const { tree, refusal = "" } = reference(text);
    if (BEYOND_THE_GRAMMAR.test(refusal) || LEADING_COMMA.test(text)) continue;
    expect({ text, tree: lua.parse(text).value }).toStrictEqual({ text, tree });
    verdicts[tree ? "accepted" : "refused"]++;
  }
  expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(200);
});
