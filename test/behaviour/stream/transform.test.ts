import { getEventListeners } from "node:events";
import { digit, integer, ParseError } from "pipeparse";
import { takeBytes } from "pipeparse/binary";
import { skip } from "pipeparse/combinators";
import { parseTransform } from "pipeparse/stream";
import { onEngine } from "../../support/engine.js";
import { chunksOf, drain, line, settle } from "./support.js";

const entry = integer().pipe(skip(";"));
const transform = (item, options?) => parseTransform(onEngine(item), options);

function sides(item, options?) {
  const { readable, writable } = transform(item, options);
  return { reader: readable.getReader(), writer: writable.getWriter() };
}

test.each([
  ["bad", ["1;2", ";x;", "4;"]],
  ["cut", ["1;2;3"]],
])("%s input rejects the pipe, and the reader after its values", async (_, chunks) => {
  const { readable, writable } = transform(entry);
  const [thrown, read] = await Promise.all([
    ReadableStream.from(chunks)
      .pipeTo(writable)
      .catch((error) => error),
    drain(readable),
  ]);
  expect(thrown).toBeInstanceOf(ParseError);
  expect(read).toEqual({ values: [1, 2], error: thrown });
});

test("a write is refused at once, and a slow reader still gets the values before it", async () => {
  const { reader, writer } = sides(entry);
  const first = reader.read();
  await expect(writer.write("1;2;3;x;")).rejects.toThrow(ParseError);
  await expect(writer.closed).rejects.toThrow(ParseError);
  await settle();
  const steps = [await first, await reader.read(), await reader.read()];
  expect(steps.map(({ value }) => value)).toEqual([1, 2, 3]);
  await expect(reader.closed).rejects.toThrow(ParseError);
});

test("close rejects on cut input, though no read is pending", async () => {
  const { reader, writer } = sides(entry);
  await Promise.all([reader.read(), writer.write("1;2")]);
  await expect(writer.close()).rejects.toThrow("found end of input");
  await expect(reader.closed).rejects.toThrow("found end of input");
});

test("a reader that never reads learns of a close, and of an abort", async () => {
  const [closed, aborted] = [sides(entry), sides(entry)];
  await Promise.all([closed.writer.close(), aborted.writer.abort("broken")]);
  await expect(closed.reader.closed).resolves.toBeUndefined();
  await expect(aborted.reader.closed).rejects.toBe("broken");
});

test("a source's error comes after every complete item", async () => {
  async function* source() {
    yield* ["a\nb\n", ...chunksOf("x".repeat(3000), 1000), "\nc\nd"];
    throw "lost";
  }
  expect(await drain(ReadableStream.from(source()).pipeThrough(transform(line)))).toEqual({
    values: ["a", "b", "x".repeat(3000), "c"],
    error: "lost",
  });
});

test("a reader may leave before it reaches an error", async () => {
  const { reader, writer } = sides(entry);
  await Promise.allSettled([reader.read(), writer.write("1;2;x;")]);
  await expect(reader.cancel()).resolves.toBeUndefined();
});

test("a signal errors both sides, and drops what was not read", async () => {
  const controller = new AbortController();
  const running = sides(entry, { signal: controller.signal });
  await Promise.all([running.reader.read(), running.writer.write("1;2;")]);
  controller.abort("stop");
  for (const { reader, writer } of [running, sides(entry, { signal: controller.signal })]) {
    await expect(writer.closed).rejects.toBe("stop");
    await expect(reader.read()).rejects.toBe("stop");
  }
});

test.each([
  ["close", ({ writer }) => writer.close()],
  ["abort", ({ writer }) => writer.abort()],
  ["cancel", ({ reader }) => reader.cancel()],
])("%s lets go of the signal", async (_, end) => {
  const { signal } = new AbortController();
  await end(sides(entry, { signal }));
  await settle();
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("a writer may refill its memory once a write is over", async () => {
  const { readable, writable } = transform(takeBytes(3));
  const [reading, writer, memory] = [drain(readable), writable.getWriter(), new Uint8Array(4)];
  for (const byte of [1, 2, 3]) await writer.write(memory.fill(byte));
  await writer.close();
  expect((await reading).values.map((view) => view.join(""))).toEqual(["111", "122", "223", "333"]);
});

test("a transferred one yields values, and errors on both sides", async () => {
  const transferred = (stream) => structuredClone(stream, { transfer: [stream] });
  const values = ReadableStream.from(["1;2", "3;4;"]).pipeThrough(transferred(transform(entry)));
  expect(await drain(values)).toEqual({ values: [1, 23, 4] });

  const { readable, writable } = transferred(transform(digit()));
  const writer = writable.getWriter();
  const [read] = await Promise.all([drain(readable), writer.write("?")]);
  expect(read.error.message).toBe('1:1: expected digit or end of input, found "?"');
  await expect(writer.closed).rejects.toMatchObject({ message: read.error.message });
});
