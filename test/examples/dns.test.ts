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
