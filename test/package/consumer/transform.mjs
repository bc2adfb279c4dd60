// Reports what each side of a `parseTransform` sees, on this runtime's own streams.
import { integer } from "pipeparse";
import { skip } from "pipeparse/combinators";
import { parseTransform } from "pipeparse/stream";

const entry = integer().pipe(skip(";"));

async function pipe(chunks) {
  const { readable, writable } = parseTransform(entry);
  const source = new ReadableStream({
    pull: (queue) => (chunks.length ? queue.enqueue(chunks.shift()) : queue.close()),
  });
  const values = [];
  const sink = new WritableStream({ write: (value) => void values.push(value) });
  const sides = await Promise.allSettled([readable.pipeTo(sink), source.pipeTo(writable)]);
  const [reader, writer] = sides.map(({ reason }) => reason?.message);
  return { values, reader, writer };
}

async function abort() {
  const { readable, writable } = parseTransform(entry);
  const closed = readable.getReader().closed.catch((reason) => reason);
  await writable.abort("stop");
  return closed;
}

const report = {
  good: await pipe(["1;2", "3;"]),
  bad: await pipe(["1;2;x;"]),
  aborted: await abort(),
};
console.log(JSON.stringify(report));
