import { readFileSync } from "node:fs";
import { PassThrough, Readable, Writable } from "node:stream";
import { many } from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { log, logFile, logLine, streamLog } from "../../examples/log/index.js";
import { expectExact } from "../behaviour/stream/support.js";

const SAMPLE = "examples/samples/log.log";
const BROKEN = "examples/samples/broken/log.log";
const sample = readFileSync(SAMPLE, "utf8");
const common = '::1 - - [29/Feb/2024:23:59:60 -0330] "-" 408 -';

function streams({ stdin = Readable.from([]), isTTY = false } = {}) {
  const written = { out: "", err: "" };
  const stdout = new Writable({
    write(chunk, _, done) {
      written.out += chunk;
      done();
    },
  });
  const stderr = { isTTY, write: (text) => (written.err += text) };
  const entries = () => written.out.split("\n").slice(0, -1).map(JSON.parse);
  return { stdin, stdout, stderr, written, entries };
}

test("reads the Combined format", () => {
  expect(log.parseOrThrow(sample.split("\n")[2])).toEqual({
    host: "2001:db8::7",
    identity: null,
    user: "admin",
    time: "2025-03-14T09:27:10+01:00",
    request: "POST /api/notes?draft=1 HTTP/2.0",
    status: 201,
    bytes: 87,
    referrer: "https://example.com/notes",
    agent: 'notes-app/2.1 (\\"beta\\")',
  });
});

test("reads the Common format, where a dash is null", () => {
  expect(log.parseOrThrow(common + "\r\n")).toMatchObject({
    time: "2024-02-29T23:59:60-03:30",
    request: null,
    bytes: null,
    agent: null,
  });
});

test.each([
  ["2024", "2023", "1:10: 29/Feb/2023 is not a date"],
  ["Feb", "Fev", "1:10: 29/Fev/2024 is not a date"],
  ["23:", "24:", '1:22: expected a time of day, found "24"'],
  ["408", "4080", '1:42: expected a status of three digits, found "4080"'],
  ["408 -", "408 x", '1:46: expected a size, found "x"'],
  ['"-"', '"GET', '1:48: expected "\\"", found end of input'],
])("%s as %s is an error", (good, bad, message) => {
  expect(() => log.parseOrThrow(common.replace(good, bad))).toThrow(message);
});

test("the samples stream exactly, however they are cut", async () => {
  expect((await expectExact(log, sample)).value).toHaveLength(5);
  expect((await expectExact(log, readFileSync(BROKEN, "utf8"))).ok).toBe(false);
});

test("a file is printed as JSON lines, with no progress where there is no terminal", async () => {
  const io = streams();
  expect(await streamLog(SAMPLE, io)).toBe(5);
  expect(io.entries()).toEqual(log.pipe(many()).parseOrThrow(sample));
  expect(io.written.err).toBe("");
});

test("a bad line is an error at its place, after the good lines", async () => {
  const io = streams({ isTTY: true });
  await expect(streamLog(BROKEN, io)).rejects.toThrow(`${BROKEN}:3:85: expected a status`);
  expect(io.entries()).toHaveLength(2);
  const drawn = io.written.err.split("\r\x1b[K");
  expect([drawn[1], drawn.at(-1)]).toEqual(["0%, 0.0 of 0.0 MB, 0 lines", ""]);
});

test("standard input is printed as it arrives, with progress on a terminal", async () => {
  const io = streams({ stdin: new PassThrough(), isTTY: true });
  const done = streamLog("-", io);
  io.stdin.write(common + "\n");
  while (!io.written.err.endsWith("1 lines")) await new Promise((wake) => setTimeout(wake, 20));
  expect(io.entries()).toHaveLength(1);
  io.stdin.end(common);
  expect(await done).toBe(2);
});

test("control characters do not reach the terminal", async () => {
  const io = streams({ stdin: Readable.from([Buffer.from(common.replace('"-"', '"\x1b\x9b"'))]) });
  await streamLog("-", io);
  expect(io.written.out).toContain('"\\u001b\\u009b"');
});

test("a missing file is the system's error", async () => {
  await expect(streamLog("no/such.log", streams())).rejects.toMatchObject({ code: "ENOENT" });
});

test.each([
  ["blank lines", "\n" + sample.replaceAll("\n", "\n\r\n")],
  ["lines of spaces", sample.replaceAll("\n", "\n \t\n") + "  "],
  ["trailing spaces", sample.replaceAll("\n", " \t\n")],
])("a log with %s reads as the clean one does", async (_, text) => {
  const clean = log.pipe(many()).parseOrThrow(sample);
  expect(logFile.parseOrThrow(text)).toEqual(clean);
  const io = streams({ stdin: Readable.from([...Buffer.from(text)].map((n) => Buffer.of(n))) });
  expect(await streamLog("-", io)).toBe(5);
  expect(io.entries()).toEqual(clean);
});

test("a compiled grammar shows progress too", async () => {
  const io = streams({ isTTY: true });
  expect(await streamLog(SAMPLE, io, logLine.pipe(compile()))).toBe(5);
  expect(io.written.err).toContain("0 lines");
});

test.each([
  "Ann Lee",
  "Ann  de la Mer ",
  " a",
  "Sales - EU",
  "a [b] c",
  'a \\"b\\"',
  '""',
  "D\\\\a b",
])("reads the user %j, whole and in a stream", async (user) => {
  const line = `192.0.2.1 - ${user} [20/Dec/2026:07:28:26 +0000] "GET / HTTP/1.1" 200 2 "-" "a [b] c"\n`;
  const { value } = await expectExact(log, line + common);
  expect(value.map((entry) => entry.user)).toEqual([user, null]);
});

test.each(["example.org:80 ", "192.0.2.1, 192.0.2.2, "])(
  "%j before the host is no user",
  (extra) => {
    expect(() => log.parseOrThrow(extra + common)).toThrow("too many fields before the time");
  },
);
