// Hosts that have less than Node, as mocks. test/package/hosts.test.ts runs the same cases on real ones.
import { afterEach, beforeEach, describe, expect, jest, test } from "@jest/globals";
import fc from "fast-check";

const real = { TextDecoder, Buffer, DOMException, setTimeout, clearTimeout };

// What a host can do is found out once, so each test has modules of its own.
beforeEach(() => void jest.resetModules());
afterEach(() => void Object.assign(globalThis, real));

class PlainBuffersOnly extends TextDecoder {
  decode(bytes, options) {
    if (bytes?.buffer.resizable || bytes?.buffer[Symbol.toStringTag] === "SharedArrayBuffer") {
      throw new TypeError("The provided ArrayBufferView value must not be shared or resizable");
    }
    return super.decode(bytes, options);
  }
}

/** A decoder that passes its arguments through `change`, which may throw. */
const decoderWith = (change) =>
  class extends real.TextDecoder {
    constructor(label = "utf-8", options = {}) {
      super(...change(label, options));
    }
  };

function refuse() {
  throw new RangeError("not supported");
}

test.each([
  ["all that Node has", TextDecoder, true],
  ["a decoder of plain buffers only", PlainBuffersOnly, true],
  ["no decoder", undefined, false],
  [
    "a decoder of UTF-8 only",
    decoderWith((label, options) => (label === "utf-8" ? [label, options] : refuse())),
    false,
  ],
  [
    "a decoder that takes every label for UTF-8",
    decoderWith((_, options) => ["utf-8", options]),
    false,
  ],
  [
    "a decoder that refuses fatal",
    decoderWith((label, options) => (options.fatal ? refuse() : [label, options])),
    false,
  ],
  [
    "a decoder that ignores fatal",
    decoderWith((label, { ignoreBOM }) => [label, { ignoreBOM }]),
    false,
  ],
  ["a decoder that ignores ignoreBOM", decoderWith((label, { fatal }) => [label, { fatal }]), true],
])("a host with %s", async (_, decoder, codePages) => {
  const { faults } = await import("../package/consumer/hosts.cjs");
  Object.assign(globalThis, { TextDecoder: decoder, Buffer: undefined });
  expect(await faults({ codePages })).toEqual([]);
});

test("a host with no timers and no DOMException", async () => {
  const { faults } = await import("../package/consumer/hosts.cjs");
  Object.assign(globalThis, {
    DOMException: undefined,
    setTimeout: undefined,
    clearTimeout: undefined,
  });
  expect(await faults({ codePages: true })).toEqual([]);
});

test.each(["utf-8", "utf-16le", "utf-16be"])(
  "with no decoder, %s is read as Node reads it",
  async (label) => {
    const { encoded } = await import("pipeparse/binary");
    const native = new TextDecoder(label, { fatal: true, ignoreBOM: true });
    const expected = (bytes) => {
      try {
        return native.decode(bytes);
      } catch {
        return undefined;
      }
    };
    const character = fc
      .string({ unit: "binary", maxLength: 1 })
      .map((text) => [...Buffer.from(text)]);
    const edge = fc.constantFrom(
      0,
      0x7f,
      0x80,
      0xbf,
      0xc2,
      0xd8,
      0xdb,
      0xdc,
      0xdf,
      0xe0,
      0xed,
      0xf0,
      0xf4,
      0xff,
    );
    globalThis.TextDecoder = undefined;
    const property = fc.property(
      fc.array(fc.oneof(character, edge), { maxLength: 6 }),
      (pieces) => {
        const bytes = Uint8Array.from(pieces.flat());
        expect(encoded(bytes.length, label).parse(bytes).value).toBe(expected(bytes));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
  },
);

describe.each(["utf-8", "utf-16le", "shift_jis"])("valid %s is not called invalid", (label) => {
  test.each([new TypeError("out of order"), new RangeError("too long")])(
    "after %p",
    async (error) => {
      globalThis.TextDecoder = class extends real.TextDecoder {
        decode(bytes, options) {
          if (bytes?.length > 300) throw error;
          return super.decode(bytes, options);
        }
      };
      const { encoded } = await import("pipeparse/binary");
      const { decodeStream } = await import("pipeparse/stream");
      const bytes = new Uint8Array(400).fill(0x61);
      expect(() => encoded(400, label).parse(bytes)).toThrow(error);
      await expect(decodeStream([bytes], { encoding: label }).next()).rejects.toBe(error);
    },
  );
});
