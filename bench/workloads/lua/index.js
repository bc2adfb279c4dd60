import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bothEngines } from "../../harness/names.js";

/** Where Debian's `lua-penlight` keeps its files. */
const FOLDER = "/usr/share/lua/5.1/pl";

const readFiles = () =>
  readdirSync(FOLDER)
    .filter((name) => name.endsWith(".lua"))
    .sort()
    .map((name) => readFileSync(join(FOLDER, name), "latin1"));

const SPELLINGS = ["pipeparse", "pipeparse-not", "pipeparse-must", "pipeparse-identifier"];

export const lua = {
  name: "lua",
  title: "Lua",
  reads: "text",
  example: "lua",
  source: () => "the files of lua-penlight",
  inputs: () => [{ name: "penlight", data: readFiles() }],
  contenders: [...SPELLINGS.flatMap((module) => bothEngines(module)), "luaparse"],
};
