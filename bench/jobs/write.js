import { isDeepStrictEqual } from "node:util";
import { decode, Encoder } from "@msgpack/msgpack";
import packet from "dns-packet";
import { writer } from "pipeparse/write";
import { importExample } from "../harness/paths.js";
import { sink, timePerCall } from "../harness/timing.js";
import { generate as generateDns } from "../workloads/dns/generate.js";
import { generate as generateMsgpack } from "../workloads/msgpack/generate.js";

// One encoder serves every value, as its README advises for speed.
const encoder = new Encoder();

/** Each format's messages as its peer writes them, and the peer's two directions. */
const formats = {
  msgpack: {
    messages: () => [generateMsgpack().bytes],
    read: (bytes) => decode(bytes),
    write: (value) => encoder.encode(value),
  },
  dns: {
    messages: () => generateDns().map(({ uncompressed }) => uncompressed),
    read: (bytes) => packet.decode(Buffer.from(bytes)),
    write: (value) => packet.encode(value),
  },
};

/** What is timed, and what it is given for each message. */
async function taskOf(format, task, workDir) {
  const { read, write } = formats[format];
  if (task === "peer") return { action: write, prepare: read };
  const grammar = await importExample(format, workDir);
  const parse = (bytes) => grammar.parseOrThrow(bytes);
  if (task === "parse") return { action: parse, prepare: (bytes) => bytes };
  return { action: grammar.pipe(writer({ verify: task === "verified" })), prepare: parse };
}

/** Milliseconds for all the messages of a format. What is written must be read back equal by the peer. */
export async function run({ format, task, workDir, time, warmup }) {
  const { messages, read } = formats[format];
  const { action, prepare } = await taskOf(format, task, workDir);
  const originals = messages();
  const values = originals.map(prepare);
  const all = () => {
    for (const value of values) sink.value = action(value);
  };
  timePerCall(all, warmup, { minCalls: 8 });
  const ms = timePerCall(all, time, { minCalls: 8 });
  const isRight = (value, i) => isDeepStrictEqual(read(action(value)), read(originals[i]));
  if (task !== "parse" && !values.every(isRight)) throw new Error("the peer reads another value");
  return { ms };
}
