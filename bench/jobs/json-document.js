import { TreeFragment } from "@lezer/common";
import { parser as lezer } from "@lezer/json";
import { openDocument } from "pipeparse/editor";
import { readPieces } from "../harness/inputs.js";
import { importExample } from "../harness/paths.js";
import { createRandom } from "../harness/random.js";
import { median } from "../harness/stats.js";
import { sink } from "../harness/timing.js";
import { flat, inTurns, onEngine, timeOnce } from "../harness/turns.js";

const CHUNK = 4096;

/** Edits that each put another digit in place of one, so the text stays valid and as long. */
function editsOf(text, count) {
  const { between } = createRandom(1);
  const digit = /[1-9]/g;
  return Array.from({ length: count }, () => {
    digit.lastIndex = between(0, text.length);
    const { index } = digit.exec(text) ?? digit.exec(text);
    return { from: index, to: index + 1, insert: String(between(1, 9)) };
  });
}

const applied = (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to);

/** The median ms of a step, in the second half of the edits. */
function timeEdits(edits, step) {
  return median(edits.map((edit) => timeOnce(() => step(edit))).slice(edits.length / 2));
}

function editDocument(parser, text, count) {
  let document = openDocument(parser, text);
  const time = timeEdits(editsOf(text, count), (edit) => {
    document = document.edit(edit);
    if (document.errors.length) throw new Error(document.errors[0].message);
  });
  return { time, document };
}

/** `change` applies an edit, and gives Lezer's input. */
function editLezer(text, count, change) {
  let fragments = TreeFragment.addTree(lezer.parse(text));
  return timeEdits(editsOf(text, count), (edit) => {
    const { from, to } = edit;
    const range = { fromA: from, toA: to, fromB: from, toB: to };
    fragments = TreeFragment.applyChanges(fragments, [range]);
    fragments = TreeFragment.addTree(lezer.parse(change(edit), fragments), fragments);
  });
}

function joined(text) {
  return (edit) => (text = applied(text, edit));
}

/** As an editor gives its text to Lezer. */
function chunked(text) {
  const chunks = Array.from({ length: Math.ceil(text.length / CHUNK) }, (_, index) =>
    text.slice(index * CHUNK, (index + 1) * CHUNK),
  );
  const chunk = (at) => chunks[Math.floor(at / CHUNK)]?.slice(at % CHUNK) ?? "";
  const read = (from, to) => {
    let part = "";
    while (from + part.length < to) part += chunk(from + part.length);
    return part.slice(0, to - from);
  };
  return ({ from, insert }) => {
    const [index, at] = [Math.floor(from / CHUNK), from % CHUNK];
    chunks[index] = applied(chunks[index], { from: at, to: at + 1, insert });
    return { length: text.length, lineChunks: false, chunk, read };
  };
}

function liveBytes() {
  sink.value = undefined;
  // The memory outside the heap is freed by the collection after the one that finds it dead.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** The bytes that a document holds for each character, its text included, after some edits. */
function memoryAfter(parser, text, count) {
  const before = liveBytes();
  const { document } = editDocument(parser, flat(text), count);
  return (liveBytes() - before) / document.root.to;
}

export async function run({ contender, workDir, input }) {
  const parser = onEngine(await importExample("json", workDir), contender);
  const [text] = readPieces(input);
  // Memory comes first: what Lezer leaves behind may be freed at any later time.
  const memory = memoryAfter(parser, text, 2);
  const memoryLater = memoryAfter(parser, text, 10_000);
  const [open, lezerOpen] = inTurns([() => openDocument(parser, text), () => lezer.parse(text)], 5);
  return {
    open,
    lezerOpen,
    memory,
    memoryLater,
    edit: editDocument(parser, text, 400).time,
    largeEdit: editDocument(parser, flat(`[${Array(10).fill(text)}]`), 400).time,
    lezerJoined: editLezer(text, 100, joined(text)),
    lezerChunked: editLezer(text, 400, chunked(text)),
  };
}
