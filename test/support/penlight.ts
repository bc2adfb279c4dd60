import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

/** Debian's `lua-penlight` keeps its files here. Those for later versions of Lua are links to them. */
const FOLDER = "/usr/share/lua/5.1/pl";

/** The paths of Penlight's Lua files, each once and in order. There are none if it is not installed. */
export function penlightFiles(): string[] {
  if (!existsSync(FOLDER)) return [];
  return readdirSync(FOLDER)
    .filter((name) => name.endsWith(".lua"))
    .sort()
    .map((name) => join(FOLDER, name));
}
