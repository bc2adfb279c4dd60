import { readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { decode, encode } from "@msgpack/msgpack";
import packet from "dns-packet";
import fc from "fast-check";
import { writer } from "pipeparse/write";
import RedisParser from "redis-parser";
import { generate } from "../../bench/workloads/dns/generate.js";
import { dns } from "../../examples/dns/index.js";
import { h264 } from "../../examples/h264.js";
import { json } from "../../examples/json.js";
import { Extension, msgpack } from "../../examples/msgpack.js";
import { png } from "../../examples/png/index.js";
import { mapTerms, printQuery, query } from "../../examples/query/index.js";
import { reply } from "../../examples/resp/index.js";
import { errorOf, hex } from "../support/inputs.js";
import { refusal, UNVERIFIED, written } from "../support/writing.js";

const forAll = (arbitrary, holds) =>
  fc.assert(
    fc.property(arbitrary, (value) => void holds(value)),
    { seed: 6, numRuns: 200 },
  );
const text = fc.string({ unit: "binary", maxLength: 40 });
const nestings = (leaves, keys?) =>
  fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      ...leaves,
      fc.array(tie("value"), { maxLength: 18 }),
      ...(keys ? [fc.dictionary(keys, tie("value"), { maxKeys: 18, noNullPrototype: true })] : []),
    ),
  })).value;

test("JSON.parse reads what json writes", () => {
  const write = json.pipe(writer());
  forAll(fc.jsonValue({ stringUnit: "binary" }), (value) =>
    expect(JSON.parse(write(value))).toEqual(value),
  );
  expect(write(JSON.parse('{"__proto__":[-0,"\\ud800"]}'))).toBe('{"__proto__":[-0,"\\ud800"]}');
  expect(refusal(json, { a: { b: [1, NaN] } }).path).toEqual(["a", "b", 1]);
});

test("@msgpack/msgpack reads what msgpack writes, which is no longer than its own", () => {
  const write = msgpack.pipe(writer());
  const leaves = [
    fc.constantFrom(null, true),
    fc.integer({ min: -200, max: 300 }),
    fc.maxSafeInteger(),
    fc.double(),
    text,
    fc.uint8Array(),
    fc.date({ noInvalidDate: true }),
  ];
  forAll(
    nestings(
      leaves,
      text.filter((key) => key !== "__proto__"),
    ),
    (value) => expect(decode(write(value))).toEqual(value),
  );
  for (const value of [
    300,
    -200,
    2 ** 40,
    0.1,
    "a".repeat(256),
    new Date(1000),
    new Date(1),
    new Date(-1),
    Array(16).fill(0),
  ])
    expect(write(value)).toEqual(encode(value));
  expect(written(msgpack, [new Extension(5, hex("010203")), new Map([[1, 2n ** 63n]])])).toBe(
    "92c70305010203" + "8101cf8000000000000000",
  );
  expect(refusal(msgpack, { a: [1, 2n ** 64n] }).path).toEqual(["a", 1]);
});

test("dns-packet reads what dns writes, with names that have no pointers", () => {
  const write = dns.pipe(writer());
  for (const { compressed, uncompressed } of generate(150)) {
    const bytes = Buffer.from(write(dns.parseOrThrow(compressed)));
    expect(bytes.toString("hex")).toBe(uncompressed.toString("hex"));
    expect(packet.decode(bytes)).toEqual(packet.decode(Buffer.from(compressed)));
  }
  const message = dns.parseOrThrow(readFileSync("examples/samples/dns.dns"));
  const withAnswer = (change) => ({
    ...message,
    answers: [message.answers[0], { ...message.answers[1], ...change }],
  });
  const odd = withAnswer({ name: "a\\.b.\\255.é" });
  expect(dns.parseOrThrow(write(odd))).toEqual(odd);
  expect(refusal(dns, withAnswer({ ttl: -1 })).path).toEqual(["answers", 1, "ttl"]);
  expect(refusal(dns, withAnswer({ name: "a".repeat(64) })).path).toEqual(["answers", 1, "name"]);
});

test("redis-parser reads what resp writes, and no line break gets out of its reply", () => {
  const write = reply.pipe(writer());
  const leaves = [
    fc.constant(null),
    fc.integer(),
    text,
    fc.constantFrom("a\r\n+b", "\n", { error: "ERR é" }),
  ];
  const plain = (value) =>
    Array.isArray(value) ? value.map(plain) : value?.message ? { error: value.message } : value;
  forAll(nestings(leaves), (value) => {
    const replies = [];
    const keep = (each) => replies.push(plain(each));
    new RedisParser({ returnReply: keep, returnError: keep }).execute(Buffer.from(write(value)));
    expect(replies).toEqual([value]);
  });
  expect(refusal(reply, { error: "a\r\n+OK" }, UNVERIFIED).path).toEqual(["error"]);
});

test("a PNG has the same bytes when it is written again, and right checksums when it is changed", () => {
  const write = png.pipe(writer());
  for (const file of ["examples/samples/png.png", "docs/images/railroad.png"]) {
    const bytes = readFileSync(file);
    expect(Buffer.compare(write(png.parseOrThrow(bytes)), bytes)).toBe(0);
  }
  const image = png.parseOrThrow(readFileSync("examples/samples/png.png"));
  image.text[0].text = "A longer title than before";
  const changed = Buffer.from(write({ ...image, width: 9 }));
  const { chunks, text, width } = png.parseOrThrow(changed);
  expect([width, text]).toEqual([9, image.text]);
  for (const { offset, length } of chunks)
    expect(changed.readUInt32BE(offset + 8 + length)).toBe(
      crc32(changed.subarray(offset + 4, offset + 8 + length)),
    );
  expect(refusal(png, { ...image, bitDepth: 4 }).message).toBe(
    "color: truecolor cannot have a bit depth of 4",
  );
});

test.each([
  ["((a or b)) and (not (c^2))", "(a or b) and not c^2"],
  ["(a and b) and (c and d) or (not not e)", "a and b and (c and d) or not not e"],
  ['(not title:"a")^3 or "and" or x:"b c"', '(not title:a)^3 or "and" or x:"b c"'],
])("the query %s is printed as %s", (source, printed) => {
  expect(printQuery(query.parseOrThrow(source))).toBe(printed);
});

test("a query is changed and printed, and no text gets out of its term", () => {
  const parsed = query.parseOrThrow("by:me and not draft");
  expect(printQuery(mapTerms(parsed, (term) => ({ ...term, field: term.field ?? "tag" })))).toBe(
    "by:me and not tag:draft",
  );
  forAll(fc.oneof(text, fc.constantFrom('" or "', "not", "a or b", "")), (hostile) => {
    const changed = mapTerms(parsed, (term) => ({ ...term, text: hostile }));
    expect(query.parseOrThrow(printQuery(changed))).toEqual(changed);
  });
  expect(
    refusal(
      query,
      mapTerms(parsed, (term) => ({ ...term, field: "a b" })),
    ).path,
  ).toEqual(["left", "field"]);
});

test.each([
  ["6742000af841a2", { profile: 66, level: 10, widthInMacroblocks: 8, heightInMapUnits: 6 }],
  [
    "6764001facd9405005bb0110000003001000000303c0f1831960",
    { profile: 100, level: 31, widthInMacroblocks: 80, heightInMapUnits: 45 },
  ],
])("the H.264 parameters %s are read, written again and changed", (bytes, fields) => {
  const parameters = h264.parseOrThrow(hex(bytes));
  expect(parameters).toMatchObject(fields);
  expect(written(h264, parameters)).toBe(bytes);
  const changed = {
    ...parameters,
    widthInMacroblocks: 120,
    cropping: { left: 0, right: 0, top: 0, bottom: 4 },
  };
  expect(h264.parseOrThrow(hex(written(h264, changed)))).toEqual(changed);
  expect(errorOf(h264, hex("68"))).toBe("0-1 this is not a sequence parameter set (byte 0, bit 3)");
});
