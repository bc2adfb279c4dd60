import { readFileSync } from "node:fs";
import packet from "dns-packet";
import fc from "fast-check";
import { lengthPrefixed, uint } from "pipeparse/binary";
import { dns } from "../../examples/dns/index.js";
import { expectExact } from "../behaviour/stream/support.js";
import { errorOf, hex } from "../support/inputs.js";

const sample = readFileSync("examples/samples/dns.dns");

const name = fc.oneof(
  fc.constant("."),
  fc.domain().filter((text) => text.length < 200),
);
const [short, long] = [fc.nat(0xffff), fc.nat(2 ** 31 - 1)];
const word = fc.string({ maxLength: 40 });
const DATA = {
  A: fc.ipV4(),
  // dns-packet shortens the first run of zeros, not the longest.
  AAAA: fc.constantFrom("::1", "2001:db8::53", "fe80::", "1:2:3:4:5:6:7:8"),
  NS: name,
  CNAME: name,
  PTR: name,
  MX: fc.record({ preference: short, exchange: name }),
  TXT: fc.array(word),
  HINFO: fc.record({ cpu: word, os: word }),
  SRV: fc.record({ priority: short, weight: short, port: short, target: name }),
  SOA: fc.record({
    mname: name,
    rname: name,
    serial: long,
    refresh: long,
    retry: long,
    expire: long,
    minimum: long,
  }),
  UNKNOWN_999: fc.uint8Array().map((bytes) => Buffer.from(bytes)),
};
const records = fc.array(
  fc.oneof(
    ...Object.entries(DATA).map(([type, data]) =>
      fc.record({ type: fc.constant(type), name, ttl: long, flush: fc.boolean(), data }),
    ),
    fc.record({
      type: fc.constant("OPT"),
      name: fc.constant("."),
      udpPayloadSize: short,
      flags: short,
    }),
  ),
  { maxLength: 4 },
);
const messages = fc.record({
  id: short,
  type: fc.constantFrom("query", "response"),
  flags: fc.nat(0x7fff).filter((flags) => flags >> 11 < 3),
  questions: fc.array(fc.record({ name, type: fc.constantFrom("A", "MX", "ANY") }), {
    maxLength: 2,
  }),
  answers: records,
  authorities: records,
  additionals: records,
});

test("random messages have dns-packet's values", () => {
  fc.assert(
    fc.property(messages, (message) => {
      const bytes = packet.encode(message);
      expect(dns.parseOrThrow(bytes)).toEqual(packet.decode(bytes));
    }),
    { seed: 4, numRuns: 300 },
  );
});

test("the sample has compressed names, also inside its data", () => {
  expect(dns.parseOrThrow(sample)).toEqual(packet.decode(sample));
  expect(dns.parseOrThrow(sample).answers[0]).toMatchObject({
    name: "www.example.org",
    data: "edge.example.org",
  });
  for (let size = 0; size < sample.length; size++)
    expect(dns.parse(sample.subarray(0, size)).ok).toBe(false);
  expect(errorOf(dns, readFileSync("examples/samples/broken/dns.dns"))).toBe(
    "33-35 an offset of 250 is outside the input",
  );
});

test.each([
  ["c00c", "12-13 pointers form a loop"],
  ["0161 c00c", "14-15 pointers form a loop"],
  ["8000", "12-13 expected 0x00, label or pointer, found 0x80"],
  [("3f" + "61".repeat(63)).repeat(4) + "00", "12-269 a name cannot be longer than 255 bytes"],
])("the name %s is refused", (bytes, error) => {
  expect(errorOf(dns, hex(`0001 0100 0001 0000 0000 0000 ${bytes} 0001 0001`))).toBe(error);
});

test("messages over TCP stream at every cut", async () => {
  const framed = [0, sample.length, ...sample];
  const whole = await expectExact(
    dns.pipe(lengthPrefixed(uint(16))),
    Uint8Array.of(...framed, ...framed),
  );
  expect(whole.value).toEqual([packet.decode(sample), packet.decode(sample)]);
});

/** A question for the name of these labels, which are given in hex. */
function asking(...labels) {
  const wire = labels.flatMap((label) => [hex(label).length, ...hex(label)]);
  return Uint8Array.of(...hex("0001 0100 0001 0000 0000 0000"), ...wire, ...hex("00 0001 0001"));
}

test.each([
  [["612e62", "63"], "a\\.b.c"],
  [["2e"], "\\."],
  [["615c", "5c323333"], "a\\\\.\\\\233"],
  [["636166e9", "63"], "caf\\233.c"],
  [["ff 2e 5c 00 20 7f 31"], "\\255\\.\\\\\\000\\032\\1271"],
  [["c3a9 20 2e"], "é \\."],
])("the labels %j are written %s", (labels, name) => {
  expect(dns.parseOrThrow(asking(...labels)).questions[0].name).toBe(name);
});

test.each(["61", "2e", "5c", "ff", "e282ac"])("a name of %s may take 255 bytes", (unit) => {
  const full = unit.repeat(63 / hex(unit).length);
  const ending = (size) => asking(full, full, full, "61".repeat(size));
  expect(dns.parse(ending(61)).ok).toBe(true);
  expect(errorOf(dns, ending(62))).toBe("12-268 a name cannot be longer than 255 bytes");
});

/** An update of the zone `a.b`, a single label, with one record from its type on. */
const updating = (record) =>
  hex(`0001 2800 0001 0000 0001 0000 03612e6200 0006 0001 c00c ${record}`);
const updateOf = (record) => dns.parseOrThrow(updating(record)).authorities[0];

test.each(["01", "02", "05", "06", "0c", "0d", "0f", "10", "1c", "21", "63", "ff"])(
  "type 0x%s may have no data, in class ANY or NONE",
  (type) => {
    const data = type === "10" ? [] : new Uint8Array();
    for (const [code, name] of [
      ["00ff", "ANY"],
      ["00fe", "UNKNOWN_254"],
    ])
      expect(updateOf(`00${type} ${code} 00000000 0000`)).toMatchObject({
        name: "a\\.b",
        class: name,
        data,
      });
  },
);

test("other records of an update need their data", () => {
  expect(updateOf("0001 00fe 00000000 0004 c0000201").data).toBe("192.0.2.1");
  expect(errorOf(dns, updating("0001 0001 00000000 0000"))).toMatch(/^33-33 expected 1-byte/);
  expect(errorOf(dns, updating("0001 00ff 00000000 0001 c0"))).toMatch(/^34-34 expected 1-byte/);
});

test("data may hold any bytes", () => {
  const dataOf = (type, data) => updateOf(`${type} 0001 00000000 0005 ${data}`).data;
  expect(dataOf("0010", "02fffe 0161")).toEqual([hex("fffe"), hex("61")]);
  expect(dataOf("000d", "0261ff 012e")).toEqual({ cpu: "a\ufffd", os: "." });
  expect(dataOf("0005", "02e92e c00c")).toBe("\\233\\..a\\.b");
});
