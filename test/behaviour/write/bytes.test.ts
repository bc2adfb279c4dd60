import { alt, ignore, lazy, seq, seqObj, succeed, variable } from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { hex } from "../../support/inputs.js";
import { refusal, UNVERIFIED, written } from "../../support/writing.js";

const { uint, varint, bits, bitwise, lengthPrefixed } = B;
const octet = uint(8);
const size = variable(0);
const sum = (bytes) => bytes.reduce((total, byte) => total + byte, 0) % 256;
const stored = (count) => ignore(count.pipe(C.store(size)));

test.each([
  ["feffffffffff", B.int(48, "le"), -2],
  ["ffffffffffffffff", uint(64), 2n ** 64n - 1n],
  ["3fc00000", B.float(32), 1.5],
  ["ac02", varint(), 300],
  ["c0bb78", varint({ signed: true }), -123456],
  ["c000", varint({ signed: true }), 64],
  ["80808080808080808002", varint({ bigint: true }), 2n ** 64n],
  ["2d01", B.bitSeqObj([["a", 3], ["b", 9], 4], { endian: "le", lowFirst: true }), { a: 5, b: 37 }],
  ["0768c3a9f09f9880", B.encoded(octet), "hé😀"],
  ["6800e900", B.encoded(4, "utf-16le"), "hé"],
  ["e900", B.cstring("latin1"), "é"],
  ["82a0", B.encoded(2, "shift_jis"), "あ"],
  ["00000000000000010a", octet.pipe(C.times(uint(64))), [10]],
  ["0100000002", seq(octet, ignore(B.align(4)), octet), [1, 2]],
  ["02070102", seq(stored(octet), octet, octet.pipe(C.times(size.get()))), [7, [1, 2]]],
  [
    "0607010a",
    seq(
      stored(
        octet.pipe(
          C.mapBoth(
            (n) => n - 4,
            (n) => n + 4,
          ),
        ),
      ),
      octet,
      B.takeBytes(size.get()),
    ),
    [7, hex("010a")],
  ],
  [
    "0200ff",
    seq(stored(octet), size.get().pipe(C.dispatch({ 1: octet, 2: uint(16, "le") }))),
    [0xff00],
  ],
  ["0105", octet.pipe(C.dispatch({ 0: succeed(null) }, octet)), 5],
  [
    "0207090a0b",
    seq(seq(stored(octet), octet).pipe(B.withChecksum(octet, sum)), B.takeBytes(size.get())),
    [[7], hex("0a0b")],
  ],
  [
    "520a0b",
    seq(seq(bits(4), stored(bits(4))).pipe(bitwise()), B.takeBytes(size.get())),
    [[5], hex("0a0b")],
  ],
  ["50", bits(bits(3), { signed: true }).pipe(bitwise()), -2],
  ["6700", seq(stored(bits(3)), bits(size.get()), bits(size.get())).pipe(bitwise()), [1, 6]],
  ["0d", seq(bits(1), bits(3)).pipe(bitwise({ lowFirst: true })), [1, 6]],
  ["07", alt(octet.pipe(B.atOffset(octet)), octet), 7],
])("%s is written, read back or not", (bytes, parser, value) => {
  expect(written(parser, value)).toBe(bytes);
  expect(written(parser, value, UNVERIFIED)).toBe(bytes);
});

test.each([
  [octet, 256, "expected an integer from 0 to 255, found 256"],
  [B.int(16), 1.5, "expected an integer from -32768 to 32767, found 1.5"],
  [uint(64), 1, "expected a bigint from 0 to 18446744073709551615, found 1"],
  [B.float(32), 0.1, "expected a number that 32 bits hold exactly, found 0.1"],
  [varint({ bits: 8 }), 256, "expected an integer from 0 to 255, found 256"],
  [B.bitSeqObj([["a", 3], 5]), { a: 8 }, "a: expected an integer from 0 to 7, found 8"],
  [bits(3).pipe(bitwise()), -1, "expected an integer from 0 to 7, found -1"],
  [B.encoded(octet), "\ud800", '"\\ud800" has a lone surrogate that utf-8 cannot encode'],
  [B.cstring(), "a\0", 'expected text without a zero byte, found "a\\u0000"'],
  [B.ascii(/.*/), "€", '"€" has a character that is not one byte'],
  [B.takeBytes(2), hex("01"), "expected 2 bytes, found 1"],
  [
    B.restBytes().pipe(lengthPrefixed(octet)),
    new Uint8Array(256),
    "a count of 256 bytes cannot be written: expected an integer from 0 to 255, found 256",
  ],
  [
    seq(stored(octet), B.takeBytes(size.get()), B.takeBytes(size.get())),
    [hex("01"), hex("")],
    "[1]: a count of 0 bytes cannot be written: expected 1, found 0",
  ],
])("case %# is refused even with no reading back", (parser, value, message) => {
  expect(refusal(parser, value, UNVERIFIED).message).toBe(message);
});

test.each([
  ["a prefix", (body) => body.pipe(lengthPrefixed(varint()))],
  [
    "a variable",
    (body) =>
      varint().pipe(
        C.store(size),
        C.skip(B.byte(9)),
        C.next(body.pipe(lengthPrefixed(size.get()))),
      ),
  ],
])("nested lengths of any width take two passes, with %s", (_, framed) => {
  let calls = 0;
  const data = B.takeBytes(octet).pipe(
    C.mapBoth(
      (bytes) => bytes.length,
      (count) => (calls++, new Uint8Array(count)),
    ),
  );
  const field = lazy(() => framed(seq(data, field.pipe(C.many()))));
  const value = Array.from({ length: 200 }).reduce((inner) => [100, [inner]], [0, []]);
  expect(field.parseOrThrow(hex(written(field, value, UNVERIFIED)))).toEqual(value);
  expect(calls).toBe(2 * 201);
});

test("one grammar is both halves of an MQTT codec", () => {
  const [qos, flags] = [variable(0), variable({})];
  const text = B.encoded(uint(16));
  const flag = bits(1).pipe(C.mapBoth(Boolean, Number));
  const type = (code, name) =>
    bits(4).pipe(
      C.must((found) => found === code, "another type"),
      C.writtenAs(code),
      C.to(name),
    );
  const when = (key, part) =>
    flags.get().pipe(
      C.map((set) => set[key]),
      C.dispatch({ true: part, false: succeed(undefined) }),
    );
  const packet = alt(
    seqObj(
      ["type", B.byte(0x10).pipe(C.to("connect"))],
      [
        "body",
        seqObj(
          B.bytes("\0\x04MQTT\x04"),
          [
            "flags",
            seqObj(["user", flag], ["password", flag], bits(4).pipe(C.writtenAs(0)), [
              "clean",
              flag,
            ]).pipe(bitwise(), C.store(flags)),
          ],
          ["keepAlive", uint(16)],
          ["client", text],
          ["user", when("user", text)],
          ["password", when("password", text)],
        ).pipe(lengthPrefixed(varint({ bits: 28 }))),
      ],
    ),
    seqObj(
      [
        "head",
        seqObj(
          ["type", type(3, "publish")],
          ["dup", flag],
          ["qos", bits(2).pipe(C.store(qos))],
          ["retain", flag],
        ).pipe(bitwise()),
      ],
      [
        "body",
        seqObj(
          ["topic", text],
          ["id", qos.get().pipe(C.dispatch([succeed(undefined), uint(16), uint(16)]))],
          ["payload", B.restBytes()],
        ).pipe(lengthPrefixed(varint({ bits: 28 }))),
      ],
    ),
  );
  const connect = {
    flags: { user: true, password: false, clean: true },
    keepAlive: 60,
    client: "c",
    user: "u",
  };
  expect(written(packet, { type: "connect", body: connect })).toBe(
    "1010" + "00044d5154540482003c" + "000163000175",
  );
  expect(refusal(packet, { type: "connect", body: { ...connect, password: "p" } }).path).toEqual([
    "body",
    "password",
  ]);
  const head = { type: "publish", dup: false, qos: 1, retain: true };
  const body = { topic: "a/b", id: 10, payload: new Uint8Array(200) };
  expect(written(packet, { head, body })).toBe("33cf01" + "0003612f62000a" + "00".repeat(200));
  expect(refusal(packet, { head: { ...head, qos: 3 }, body }).message).toBe(
    "body.id: there is no case for the tag 3",
  );
});
