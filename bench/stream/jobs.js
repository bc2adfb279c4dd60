import { setTimeout as sleep } from "node:timers/promises";
import { fold } from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { parseStream } from "pipeparse/stream";
import { createRandom } from "../harness/random.js";
import { median } from "../harness/stats.js";
import { lines, longItems } from "./grammars.js";

/** What a file stream reads at a time. */
const FILE_CHUNK = 65_536;

function onEngine(parser, engine) {
  return engine === "compiled" ? parser.pipe(compile()) : parser;
}

/** Text as a file or socket gives it: flat, and sharing no memory with other text. */
const fresh = (text) => Buffer.from(text, "latin1").toString("latin1");

function chunksOf(text, size) {
  return Array.from({ length: Math.ceil(text.length / size) }, (_, index) =>
    fresh(text.slice(index * size, (index + 1) * size)),
  );
}

async function* repeated(chunks, times = 1) {
  for (let round = 0; round < times; round++) for (const chunk of chunks) yield chunk;
}

async function countStreamed(item, chunks) {
  let count = 0;
  for await (const value of parseStream(item, chunks)) if (value !== undefined) count++;
  return count;
}

/** Milliseconds, for a run that must give `expected`. */
async function timed(run, expected) {
  const started = performance.now();
  const result = await run();
  if (result !== expected) throw new Error(`expected ${expected}, but got ${result}`);
  return performance.now() - started;
}

/** Megabytes a second, for a stream and for the same lines as whole strings, in turns. */
export async function throughput({ grammar, engine, megabytes, workDir }) {
  const item = onEngine(await lines[grammar].make(workDir), engine);
  const random = createRandom(1);
  const block = [];
  for (let size = 0; size < 4e6; size += block.at(-1).length)
    block.push(lines[grammar].line(random));
  const text = fresh(block.join(""));
  const chunks = chunksOf(text, FILE_CHUNK);
  // The whole parse keeps no values either, which is faster than `many()`.
  const counter = fold(
    () => 0,
    (count) => count + 1,
  );
  const whole = onEngine(item.pipe(counter), engine);
  const parseWhole = () => timed(() => whole.parseOrThrow(text), block.length);

  await parseWhole();
  await countStreamed(item, repeated(chunks));
  const wholeTimes = [await parseWhole(), await parseWhole(), await parseWhole()];
  const times = Math.ceil((megabytes * 1e6) / text.length);
  let peakHeap = 0;
  async function* watched() {
    for (let round = 0; round < times; round++) {
      yield* chunks;
      peakHeap = Math.max(peakHeap, process.memoryUsage().heapUsed);
    }
  }
  const time = await timed(() => countStreamed(item, watched()), times * block.length);
  wholeTimes.push(await parseWhole(), await parseWhole(), await parseWhole());
  return {
    whole: text.length / 1e3 / median(wholeTimes),
    stream: (times * text.length) / 1e3 / time,
    heap: peakHeap / 1e6,
  };
}

/** Milliseconds for one long item, whole and in chunks of 1 KB; and to join those, as a stream must. */
export async function longItem({ grammar, engine, megabytes, rounds }) {
  const item = onEngine(longItems[grammar].make(), engine);
  const text = fresh(longItems[grammar].text(megabytes * 1e6));
  const chunks = chunksOf(text, 1000);
  const [whole, stream, join] = [[], [], []];
  for (let round = 0; round <= rounds; round++) {
    whole.push(await timed(() => item.parse(text).ok, true));
    stream.push(await timed(() => countStreamed(item, repeated(chunks)), 1));
    join.push(await timed(() => chunks.join("").length, text.length));
  }
  const warm = (times) => median(times.slice(1));
  return { whole: warm(whole), stream: warm(stream), join: warm(join) };
}

/** Milliseconds from a line's last chunk to its value, while the source stays open and silent. */
export async function idle({ engine, size, patience }) {
  const item = onEngine(longItems.pattern.make(), engine);
  let sent;
  async function* source() {
    for (const chunk of chunksOf(longItems.pattern.text(size), 1000)) {
      sent = performance.now();
      yield chunk;
    }
    await new Promise(() => {});
  }
  const stop = new AbortController();
  const first = await Promise.race([
    parseStream(item, source()).next(),
    sleep(patience, undefined, { signal: stop.signal }),
  ]);
  const delay = performance.now() - sent;
  stop.abort();
  if (first?.value.length !== size) throw new Error(`no line came in ${patience} ms`);
  return { delay };
}
