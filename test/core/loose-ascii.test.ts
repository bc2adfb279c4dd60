import { Buffer } from "node:buffer";

class Polyfill {
  static from() {
    throw new Error("a polyfill is too slow to use");
  }
}

describe.each([
  ["Node's Buffer", Buffer],
  ["a polyfill of Buffer", Polyfill],
  ["no Buffer", undefined],
])("with %s", (_, host) => {
  afterEach(() => void (globalThis.Buffer = Buffer));

  test("a page has a character for each byte, and its ASCII is right", async () => {
    jest.resetModules();
    const { looseAscii, PAGE } = await import("../../src/binary/loose-ascii.js");
    const all = Uint8Array.from({ length: PAGE + 3 }, (_, index) => index * 7);
    globalThis.Buffer = host;
    const pages = [PAGE, 0, 1, 17, PAGE - 1].map((size) => all.subarray(3, 3 + size));
    const texts = pages.map((page) => looseAscii(page));
    globalThis.Buffer = Buffer;
    pages.forEach((page, index) => {
      const codes = Array.from(texts[index], (char) => char.charCodeAt(0));
      const whereAscii = (_, at) => page[at] < 0x80;
      expect(codes).toHaveLength(page.length);
      expect(codes.filter(whereAscii)).toEqual([...page].filter(whereAscii));
    });
  });
});
