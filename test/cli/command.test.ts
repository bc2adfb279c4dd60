import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import { build } from "esbuild";
import { examples } from "../../examples/cli/examples.js";

const scratch = mkdtempSync(join(tmpdir(), "pipeparse-cli-"));
afterAll(() => rmSync(scratch, { recursive: true }));

// Bundled once, since loading the TypeScript takes far longer than any of these commands.
const program = join(scratch, "cli.mjs");
beforeAll(async () => {
  const entryPoints = ["examples/cli/main.ts"];
  // It finds the samples from its own place.
  const define = { "import.meta.url": JSON.stringify(pathToFileURL(entryPoints[0])) };
  await build({
    entryPoints,
    outfile: program,
    bundle: true,
    format: "esm",
    platform: "node",
    define,
  });
});
const env = { PATH: process.env.PATH };

function run(args, options = {}) {
  const settings = { encoding: "utf8", maxBuffer: 1e8, env, ...options };
  return spawnSync(process.execPath, [program, ...args], settings);
}

test("npm start shows a value, then an error", () => {
  const { stdout, stderr, status } = spawnSync("npm start", { encoding: "utf8", shell: true });
  expect(stderr).toBe("");
  expect(stdout).toMatch(/"latitude": 60.39[^]*json.json:4:27: expected "," or "]"[^]* \^/);
  expect(status).toBe(0);
});

test.each(examples)("$name prints its sample as JSON, and the broken one's frame", (example) => {
  const good = run([example.name, `examples/samples/${example.sample}`]);
  expect(good).toMatchObject({ status: 0, stderr: "" });
  const documents = example.name === "log" ? good.stdout.trimEnd().split("\n") : [good.stdout];
  for (const each of documents) expect(JSON.parse(each)).not.toBeNull();

  const bad = run([example.name, `examples/samples/broken/${example.sample}`]);
  expect(bad.status).toBe(1);
  expect(bad.stderr).toMatch(/^examples\/samples\/broken\/[^]*\| +\^/);
  expect(bad.stderr).not.toContain("\x1b");
});

test.each([
  [
    ",",
    [
      ["1", "2;3\t"],
      ["4", "5;6\t"],
    ],
  ],
  [
    ";",
    [
      ["1,2", "3\t"],
      ["4,5", "6\t"],
    ],
  ],
  [
    "tab",
    [
      ["1,2;3", ""],
      ["4,5;6", ""],
    ],
  ],
])("--separator %s settles where csv is split", (separator, rows) => {
  const { stdout } = run(["csv", "-", "--separator", separator], { input: "1,2;3\t\n4,5;6\t\n" });
  expect(JSON.parse(stdout)).toEqual(rows);
});

test.each([
  ["csv", ";;", "--separator needs one character"],
  ["json", ";", "--separator is only for csv"],
])("%s with --separator %s is refused", (name, separator, message) => {
  const { status, stderr } = run([name, "-", "--separator", separator], { input: "" });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test.each([[[]], [["--separator", "tab"]]])("--no-quotes reads quotes as text, with %j", (more) => {
  const { stdout } = run(["csv", "-", "--no-quotes", ...more], { input: '"a\t12"\n' });
  expect(JSON.parse(stdout)).toEqual([['"a', '12"']]);
});

test("every error is shown", () => {
  const { stderr } = run(["script", "-"], { input: "a = \nb = 1\nc = )\n" });
  expect(stderr.match(/^<stdin>:\d/gm)).toEqual(["<stdin>:1", "<stdin>:3"]);
});

test("--repair shows every error with its fix, and leaves the file alone", () => {
  const file = join(scratch, "slips.json");
  const text = '[1 2,\n {"a": tru}]';
  writeFileSync(file, text);
  const { status, stdout, stderr } = run(["json", file, "--repair"]);
  expect([status, stdout, readFileSync(file, "utf8")]).toEqual([1, "", text]);
  expect(stderr).toMatch(/:1:4[^]*help: insert ","[^]*:2:8[^]*help: replace "tru" with "true"/);
});

test.each(examples)("--repair on the broken sample of $name", ({ name, sample, open }) => {
  const isText = open(new Uint8Array(), {}, (_, input) => typeof input === "string");
  const { status, stderr } = run([name, `examples/samples/broken/${sample}`, "--repair"]);
  expect(status).toBe(isText ? 1 : 2);
  expect(stderr).toMatch(isText ? /:\d+:\d+[^]*help: / : /only for grammars of text/);
});

test("a large value goes through a pipe whole", () => {
  const value = Array.from({ length: 200_000 }, (_, n) => [n]);
  const { stdout } = run(["json", "-", "--compile"], { input: JSON.stringify(value) });
  expect(stdout === JSON.stringify(value, null, 2) + "\n").toBe(true);
});

test("a reader may leave early", async () => {
  const child = spawn(process.execPath, [program, "json", "-"], { env });
  child.stdin.end(JSON.stringify(Array(500_000).fill(0)));
  child.stdout.once("data", () => child.stdout.destroy());
  const [[status], stderr] = await Promise.all([once(child, "close"), child.stderr.toArray()]);
  expect([status, stderr.join("")]).toEqual([0, ""]);
});

test("another encoding is named, and read on request", () => {
  const input = Buffer.from("a=\x80 5", "latin1");
  expect(run(["ini", "-"], { input }).stderr).toMatch(/Windows-1252[^]*61 3d 80[^]*--encoding/);
  expect(run(["ini", "-", "--encoding", "windows-1252"], { input }).stdout).toContain('"€ 5"');
  const wide = Buffer.from("\ufeffa=1", "utf16le");
  expect(run(["toml", "-"], { input: wide }).stderr).toMatch(/^<stdin>: .*UTF-16LE/);
});

describe("log", () => {
  const line = '::1 - - [01/Jan/2025:00:00:00 +0000] "GET / HTTP/1.1" 200 5\n';

  test("draws a bad line far into a file or a pipe", () => {
    const input = line.repeat(80_000) + line.replace("200", "OK") + line;
    const file = join(scratch, "long.log");
    writeFileSync(file, input);
    for (const { stdout, stderr } of [run(["log", file]), run(["log", "-"], { input })]) {
      expect(stdout.split("\n").length).toBe(80_001);
      expect(stderr).toMatch(/:80001:55: [^]*\n80001 \| ::1 .* OK 5\n {6}\| {55}\^\^\n/);
    }
  });

  test("is the same when compiled", () => {
    const args = ["log", "examples/samples/broken/log.log"];
    expect(run([...args, "--compile"]).output).toEqual(run(args).output);
  });

  test("prints a line, and stops at a bad one, while the pipe is open", async () => {
    const child = spawn(process.execPath, [program, "log", "-"], { env });
    child.stdin.write(line);
    expect(JSON.parse((await once(child.stdout, "data"))[0]).status).toBe(200);
    child.stdin.write(line.replace("200", "OK"));
    expect((await once(child, "exit"))[0]).toBe(1);
  });
});

test("settings come from the environment when there is no file", () => {
  const set = { ...env, DATABASE_URL: "postgres://db/shop", PORT: "81" };
  expect(JSON.parse(run(["settings"], { env: set }).stdout).PORT).toBe(81);
  const bad = run(["settings"], { env: { ...set, LOG_LEVEL: "loud" } });
  expect(bad).toMatchObject({ status: 1, stderr: expect.stringContaining("1 | loud\n  | ^^^^") });
});

test("the help lists every example, and the choices of the settings", () => {
  const { stdout } = run(["settings", "--help"]);
  for (const { name } of examples) expect(stdout).toContain(`\n  ${name} `);
  expect(stdout).toContain("debug, info, warn, error");
});

test.each([
  ["yaml a", 'there is no example "yaml"; choose from json, ini'],
  ["json missing.json", "cannot read missing.json: no such file or directory"],
  ["log missing.log", "cannot read missing.log: no such file or directory"],
  ["json examples", "cannot read examples: it is a folder"],
  ["json --fast", "Unknown option '--fast'\n"],
  ["json --sample many", "--sample needs a whole number"],
  ["json --trace", "--trace needs a NAME and a FILE"],
  ["json missing.json --trace-html ./missing.json", "would overwrite missing.json"],
  ["json - --encoding klingon", 'there is no encoding "klingon"'],
])("%s is refused in plain words", (args, message) => {
  const expected = { status: 2, stdout: "", stderr: expect.stringContaining(message) };
  expect(run(args.split(" "))).toMatchObject(expected);
});

describe("the tools", () => {
  const page = join(scratch, "page.html");

  test("--trace, --trace-html and --profile work on a broken file too", () => {
    const args = ["json", "-", "--trace", "--profile", "--trace-html", page];
    const { stdout, stderr, status } = run(args, { input: "[1, oops]" });
    expect(stdout).toMatch(/Array[^]*calls +repeats +rule[^]*\d +Value/);
    expect(readFileSync(page, "utf8")).toContain("oops");
    expect([status, stderr]).toEqual([1, expect.stringContaining("<stdin>:1:5")]);
  });

  test("--diagram and --lint", () => {
    const { stdout, status } = run(["json", "--diagram", page, "--lint"]);
    expect([status, stdout]).toEqual([0, "No mistakes found in json.\n"]);
    expect(readFileSync(page, "utf8")).toContain("<svg");
  });

  test.each(examples)("$name passes --lint, and has named rules and samples", (example) => {
    const { name, sample } = example;
    const { stdout, status } = run([name, "--lint", "--sample", "2", "--diagram", page]);
    expect([status, stdout.trimEnd().split("\n").length]).toEqual([0, 3]);
    expect(readFileSync(page, "utf8")).toContain(`<title>The ${name} grammar`);
    const profile = run([name, `examples/samples/${sample}`, "--profile"]).stdout;
    expect(profile.match(/^ +\d+ +\d+ +\w+$/gm).length).toBeGreaterThan(2);
  });

  test("--sample prints one input a line", () => {
    const lines = run(["json", "--sample", "5"]).stdout.trimEnd().split("\n");
    expect(lines.map((line) => JSON.parse(JSON.parse(line)))).toHaveLength(5);
  });
});
