import { BYTES } from "../../src/core/state.js";
import { encoderOf } from "../../src/write/encodings.js";
import { Output } from "../../src/write/output.js";
import { effortOf } from "../../src/write/passes.js";
import { PLAIN } from "../../src/write/records.js";

/** An encoding that knows just these characters, by their bytes in hex. */
const madeUp = (encoding, chars) =>
  encoderOf({ encoding, read: (bytes) => chars[Buffer.from(bytes).toString("hex")] });
const unicode = (encoding) => madeUp(encoding, {});

/** The bytes of a text in hex, where it follows another byte. */
function encode({ measure, put }, text) {
  const out = new Output(new Uint8Array(512), BYTES, effortOf(PLAIN, undefined));
  out.put(0xaa);
  expect(put(out, text, measure(text))).toBe(true);
  expect(out.length).toBe(1 + measure(text));
  expect(out.units.subarray(out.length).some(Boolean)).toBe(false);
  return Buffer.from(out.units.subarray(1, out.length)).toString("hex");
}

test.each([
  ["", ""],
  ["\x7f", "7f"],
  ["\x80", "c280"],
  ["\u07ff", "dfbf"],
  ["\u0800", "e0a080"],
  ["\ud7ff", "ed9fbf"],
  ["\ue000", "ee8080"],
  ["\uffff", "efbfbf"],
  ["\u{10000}", "f0908080"],
  ["\u{10ffff}", "f48fbfbf"],
])("UTF-8 has %j as %j, in short text and in long", (char, bytes) => {
  expect(encode(unicode("utf-8"), char)).toBe(bytes);
  expect(encode(unicode("utf-8"), char.repeat(60))).toBe(bytes.repeat(60));
});

const hostEncoder = Object.getOwnPropertyDescriptor(globalThis, "TextEncoder")!;
afterEach(() => {
  Object.defineProperty(globalThis, "TextEncoder", hostEncoder);
  jest.restoreAllMocks();
});

test("long text needs no TextEncoder", () => {
  Object.defineProperty(globalThis, "TextEncoder", { value: undefined, configurable: true });
  expect(encode(unicode("utf-8"), "é".repeat(60))).toBe("c3a9".repeat(60));
});

test.each([
  ["utf-16le", "61003dd800de"],
  ["utf-16be", "0061d83dde00"],
])("%s has its order of bytes", (encoding, bytes) => {
  expect(encode(unicode(encoding), "a😀")).toBe(bytes);
  expect(encode(unicode(encoding), "")).toBe("");
});

test.each(["\ud800", "\udbffa", "\udc00", "\udfff", "\udc00\udc00"])("%j is no Unicode", (text) => {
  expect(unicode("utf-8").measure(text)).toBe(-1);
  expect(unicode("utf-16le").measure(text)).toBe(-1);
});

test("another encoding is learnt from its decoder, and a character takes its first spelling", () => {
  const encoder = madeUp("twice", { "01": "a", "02": "a", 8040: "b", "80ff": "c", 8140: "b" });
  expect(encode(encoder, "cba")).toBe("80ff804001");
  expect(encode(encoder, "")).toBe("");
  expect(encoder.measure("az")).toBe(-1);
  expect(encode(encoder, "b")).toBe("8040");
});

test("pairs of bytes are learnt only as far as they are needed", () => {
  const leads = new Set();
  const read = (bytes) => {
    if (bytes.length === 1) return bytes[0] < 0x80 ? String.fromCharCode(bytes[0]) : undefined;
    leads.add(bytes[0]);
    return bytes[0] === 0x81 ? "é" : undefined;
  };
  expect(encoderOf({ encoding: "lazily", read }).measure("aé")).toBe(3);
  expect([...leads]).toEqual([0x80, 0x81]);
});

test("only long text is left to the host", () => {
  const encodeInto = jest.spyOn(TextEncoder.prototype, "encodeInto");
  encode(unicode("utf-8"), "a".repeat(47));
  expect(encodeInto).not.toHaveBeenCalled();
  encode(unicode("utf-8"), "a".repeat(48));
  expect(encodeInto).toHaveBeenCalledTimes(1);
});
