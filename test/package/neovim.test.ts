import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { root } from "../../scripts/entry-points.js";
import { project, run } from "./support.js";

test("Neovim, set up as the manual says, fixes, completes, jumps and renames", () => {
  const cwd = join(project, "neovim");
  const read = (file) => readFileSync(join(cwd, file), "utf8");
  const write = (file, text) => writeFileSync(join(cwd, file), text);
  mkdirSync(join(cwd, "lib"), { recursive: true });
  cpSync(join(root, "examples/vscode/calc.js"), join(cwd, "calc.mjs"));
  write("init.lua", /```lua\n([^]*?)```/.exec(readFileSync(`${root}docs/editors.md`, "utf8"))[1]);
  write("lib/sizes.calc", "# Of the page.\nlet width = 210;\nprint width;\n");
  write("main.calc", "{\nlet height = 297;\nprnt width * height;\n}\n");

  const homes = ["CACHE", "DATA", "STATE", "CONFIG"].map((each) => `XDG_${each}_HOME=${cwd}/.home`);
  const script = `luafile ${root}test/package/neovim.lua`;
  const nvim = ["nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua", "-c", script];
  expect(JSON.parse(run("env", [...homes, ...nvim], cwd))).toEqual({
    error: { line: 2, column: 0, message: expect.stringContaining('found "prnt"') },
    fix: 'Replace "prnt" with "print"',
    fixed: "print width * height;",
    offered: ["height"],
    completed: "print (2 * height",
    wasOpen: false,
    definition: { file: "lib/sizes.calc", cursor: [2, 4] },
  });
  expect(read("lib/sizes.calc")).toBe("# Of the page.\nlet breadth = 210;\nprint breadth;\n");
  expect(read("main.calc")).toBe(
    "{\nlet height = 297;\nprint (2 * height);\nprint breadth * height;\n}\n",
  );
});
