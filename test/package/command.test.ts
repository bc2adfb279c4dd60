import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "@jest/globals";
import { createProtocolConnection } from "vscode-languageserver/node";
import { root } from "../../scripts/entry-points.js";
import { project, vitest5Project } from "./support.js";

const cwd = join(project, "command");
const files = {
  "calc.mjs": readFileSync(join(root, "examples/vscode/calc.js")),
  "noisy.mjs": `console.log("loading"); process.stdout.write("raw");
    export { default } from "./calc.mjs";
    export const options = { validate: () => (console.log("checking"), []) };`,
  "parsers.cjs": `const { alt, integer } = require("pipeparse");
    const { map, sepBy, warnUnless } = require("pipeparse/combinators");
    module.exports = {
      list: integer().pipe(warnUnless((n) => n !== 13, "unlucky"), sepBy(",")),
      word: require("pipeparse/binary").uint(16),
      shadowed: alt("a", "ab"),
      throws: integer().pipe(map(() => { throw new Error("oops\\u001b[2J"); })),
      three: 3,
    };`,
  "broken.mjs": "export default (;",
  "one.txt": "1,2",
  "bad.txt": "1,\u001b",
  "word.bin": Uint8Array.of(1, 2),
  "latin.txt": Uint8Array.of(0x31, 0xe9),
  "lib/a b.calc": "let seen = 1;",
  "lib/other.txt": "let other = 1;",
  "lib/unreadable.calc": Uint8Array.of(0x31, 0xe9),
  "node_modules/x/a.calc": "let installed = 1;",
  ".hidden/a.calc": "let hidden = 1;",
};
for (const [name, content] of Object.entries(files)) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), content);
}

const binIn = (folder) => join(folder, "node_modules/.bin/pipeparse");

function pipeparse(args: string, input = "", bin = binIn(project)) {
  const options = { cwd, input, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(bin, args.split(" ").filter(Boolean), options);
  return { status, stdout, stderr };
}

const list = "parse parsers.cjs --export list";

describe("parse", () => {
  test("prints the value of standard input, of a file, and of bytes", () => {
    const printed = { status: 0, stdout: "[\n  1,\n  2\n]\n", stderr: "" };
    expect(pipeparse(list, "1,2")).toEqual(printed);
    expect(pipeparse(`${list} one.txt`)).toEqual(printed);
    expect(pipeparse("parse parsers.cjs --export word word.bin").stdout).toBe("258\n");
  });

  test("goes on after a file with an error, whose text cannot act on a terminal", () => {
    const { status, stdout, stderr } = pipeparse(`${list} bad.txt one.txt -`, "13");
    expect({ status, stdout }).toEqual({ status: 1, stdout: "[1,2]\n[13]\n" });
    expect(stderr).toMatch(/bad\.txt:1:3[^]*unlucky/);
    expect(stderr).not.toContain("\u001b");
  });

  test("shows every fix with --repair", () => {
    const { stderr } = pipeparse("parse calc.mjs --repair", "prnt 1;\nprint (2;");
    expect(stderr.match(/help: /g)).toHaveLength(2);
  });

  test("reads another encoding if it is named", () => {
    expect(pipeparse(`${list} latin.txt`).stderr).toContain("name it with --encoding");
    expect(pipeparse(`${list} latin.txt --encoding latin1`).stderr).toContain('found "é"');
  });

  test("shows where a callback threw", () => {
    const { status, stderr } = pipeparse("parse parsers.cjs --export throws", "1");
    expect(status).toBe(1);
    expect(stderr).toMatch(/oops[^]*parsers\.cjs:7/);
    expect(stderr).not.toContain("\u001b");
  });
});

test("lint tells by its exit code", () => {
  expect(pipeparse("lint calc.mjs")).toMatchObject({
    status: 0,
    stdout: "No mistakes found in calc.mjs.\n",
  });
  const { status, stdout } = pipeparse("lint parsers.cjs --export shadowed");
  expect([status, stdout]).toEqual([1, expect.stringContaining("shadowed-literal")]);
});

test("diagram prints a page, or writes it", () => {
  const { stdout } = pipeparse("diagram calc.mjs");
  expect(stdout).toContain("<svg");
  expect(pipeparse("diagram calc.mjs --out page.html").status).toBe(0);
  expect(readFileSync(join(cwd, "page.html"), "utf8").trim()).toBe(stdout.trim());
});

test.each([
  ["", "give a command"],
  ["toString x", 'there is no command "toString"'],
  ["lint", "lint needs a grammar's module"],
  ["lint calc.mjs --what", "Unknown option '--what'"],
  ["lint calc.mjs --repair", "--repair does not apply to lint"],
  ["lint calc.mjs one.txt", "lint takes a module, and no file"],
  ["lint none.mjs", "cannot find the module none.mjs"],
  ["lint broken.mjs", "cannot load broken.mjs: Unexpected token"],
  ["lint calc.mjs --export x", "calc.mjs has no export x; with --export, choose from default"],
  ["lint parsers.cjs --export three", "the export three of parsers.cjs is not a parser"],
  ["parse calc.mjs none.txt", "cannot read none.txt: no such file"],
  ["parse calc.mjs --encoding x", 'there is no encoding "x"'],
  ["diagram calc.mjs --out ./calc.mjs", "--out would overwrite calc.mjs"],
  ["lsp parsers.cjs --export word", "lsp needs a parser of text"],
  ["lsp calc.mjs --options x", "calc.mjs exports no object x"],
])("`pipeparse %s` cannot be run", (args, message) => {
  const { status, stdout, stderr } = pipeparse(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(`pipeparse: ${message}`);
  expect(stderr.split("\n")).toHaveLength(3);
});

describe("lsp", () => {
  test("says which package it lacks", () => {
    const { status, stderr } = pipeparse("lsp calc.mjs", "", binIn(vitest5Project));
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining("npm install vscode-languageserver"),
    ]);
  });

  test("reads the workspace, and keeps standard output for the protocol", async () => {
    const args = "lsp noisy.mjs --files .calc --options options --stdio".split(" ");
    const server = spawn(binIn(project), args, { cwd });
    let stderr = "";
    server.stderr.on("data", (chunk) => (stderr += chunk));
    const rpc = createProtocolConnection(server.stdout, server.stdin);
    const logged = [];
    rpc.onNotification("window/logMessage", ({ message }) => void logged.push(message));
    const published = new Promise((resolve) =>
      rpc.onNotification("textDocument/publishDiagnostics", resolve),
    );
    rpc.listen();
    try {
      const rootUri = pathToFileURL(cwd).href;
      await rpc.sendRequest("initialize", { processId: null, rootUri, capabilities: {} });
      await rpc.sendNotification("initialized", {});
      const textDocument = { uri: "untitled:1", languageId: "calc", version: 1, text: "" };
      await rpc.sendNotification("textDocument/didOpen", { textDocument });
      expect(await rpc.sendRequest("workspace/symbol", { query: "" })).toMatchObject([
        { name: "seen", location: { uri: `${rootUri}/lib/a%20b.calc` } },
      ]);
      await published;
      await rpc.sendRequest("shutdown");
      await rpc.sendNotification("exit");
      expect(await once(server, "close")).toEqual([0, null]);
      expect(stderr).toBe("loading\nrawchecking\n");
      expect(logged).toEqual([expect.stringMatching(/^cannot read .*unreadable\.calc/)]);
    } finally {
      server.kill();
    }
  });
});
