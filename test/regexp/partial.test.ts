import fc from "fast-check";
import { endTest } from "../../src/regexp/partial/reach.js";
import { stallOf } from "../../src/regexp/partial/stall.js";
import { sticky } from "../../src/regexp/sticky.js";
import { patterns, patternTexts, settingsFor } from "../support/random-patterns.js";

const waits = (regexp, text, at = 0) => endTest(text)(sticky(regexp), at);

function matchAt(regexp, text, at) {
  regexp.lastIndex = at;
  return regexp.exec(text)?.slice();
}

test("a pattern that does not wait matches alike whatever follows", () => {
  let settled = 0;
  fc.assert(
    fc.property(patterns, fc.array(patternTexts, { minLength: 6 }), (pattern, texts) => {
      const regexp = sticky(pattern);
      for (const text of texts) {
        const touchesEnd = endTest(text);
        for (let at = 0; at <= text.length; at++) {
          if (touchesEnd(regexp, at)) continue;
          settled++;
          const match = JSON.stringify(matchAt(regexp, text, at));
          for (const more of [...texts, ..."ab1 \n"]) {
            if (JSON.stringify(matchAt(regexp, text + more, at)) !== match) return false;
          }
        }
      }
      return true;
    }),
    settingsFor(1500),
  );
  expect(settled).toBeGreaterThan(10_000);
});

// Each pattern waits on every proper prefix of its text, and is settled by the last character.
test.each([
  [/a(?:bc)?/, "abc"],
  [/a(?:bc)?/, "abx"],
  [/\d+/, "123 "],
  [/\d{2,3}/, "123"],
  [/\d{3,}/, "1234x"],
  [/\d{3}/, "12x"],
  [/\r\n?|\n/, "\r\n"],
  [/\r\n?|\n/, "\n"],
  [/[^\n]*\n/, "ab\n"],
  [/[^]*?;/, "a\nb;"],
  [/a{1,3}?b/, "aaaa"],
  [/"(?:[^"\\]|\\.)*"/, '"a\\"b"'],
  [/(?:ab)+/, "ababx"],
  [/(?:ab){2}/, "abab"],
  [/(?:a|b)*?c/, "abc"],
  [/if\b/, "if "],
  [/a$/m, "a\n"],
  [/a$/, "ab"],
  [/a(?=bc)/, "abc"],
  [/a(?!bc)/, "abx"],
  [/(?=[^]*?;)a/, "abc;"],
  [/(?![^]*?;)a/, "abc;"],
  [/a(?<=a)/, "a"],
  [/a(?<=a\b)/, "a "],
  [/a(?<=(?=abc)a)/, "abc "],
  [/(["'])[^]*?\1/, "'a\"b'"],
  [/<<(\w+)\n[^]*?\n\1\n/, "<<END\nEN\nEND\n"],
  [/(?<tag>\w+):\k<tag>/, "abc:abx"],
  [/([^]{3})\1/i, "abcABC"],
  [/(?!(a)\1)../, "ab"],
  [/\101\8\0/, "A8\0"],
  [/(a)\1\2/, "aa\x02"],
  [new RegExp("(a)\\1[\\k]\\k<x>\\c"), "aakk<x>\\c"],
  [/\p{L}+/u, "é𝒜!"],
  [new RegExp("[[a-z]--[aeiou]]+", "v"), "xyza"],
  [new RegExp("[\\q{abc|d}x]", "v"), "abc "],
  [new RegExp("\\p{RGI_Emoji}", "v"), "👩‍👩‍👧 "],
])("%s is settled by the end of %j", (regexp, text) => {
  const chars = [...text];
  const prefixes = chars.map((_, size) => chars.slice(0, size).join(""));
  expect(prefixes.filter((prefix) => !waits(regexp, prefix))).toEqual([]);
  expect(waits(regexp, text)).toBe(false);
});

test.each([/[^"]*"/, /[^]*?"/, /[^"]{2,}"/, /(?:[^"\\]|\\.)*"/])(
  "%s is settled on a long text",
  (regexp) => {
    const text = "x".repeat(3e6);
    expect(waits(regexp, text)).toBe(true);
    expect(waits(regexp, text + '"')).toBe(false);
  },
);

test("a backreference is cut short however long its text, and is not sought through the rest", () => {
  const heredoc = /<<(\w+)\n[^]*?\1;/;
  expect(waits(heredoc, `<<END\n${"x".repeat(1e6)} END;`)).toBe(false);
  const word = "abcdefg".repeat(30);
  const cuts = [1, 63, 64, 65, 66, 200].map((size) => `${word}:${word.slice(0, size)}`);
  expect(cuts.filter((text) => !waits(/(\w+):\1/, text))).toEqual([]);
  expect(cuts.filter((text) => waits(/(\w+):\1/, text + "x"))).toEqual([]);
});

test("patterns made at run time may outnumber the cache", () => {
  for (let n = 0; n < 1100; n++) expect(waits(new RegExp(`<${n}>`), `<${n}`)).toBe(true);
});

test("a pattern still waits for as long as its stall says so", () => {
  let stalled = 0;
  fc.assert(
    fc.property(patterns, fc.array(patternTexts, { minLength: 6 }), (pattern, texts) => {
      const regexp = sticky(pattern);
      for (let text of ["", "a", "b", ...texts]) {
        const stall = endTest(text)(regexp, 0) && stallOf(text, regexp, 0);
        for (const chunk of stall ? texts.flatMap((more) => [...more]) : []) {
          if (!stall(chunk)) break;
          stalled++;
          if (!endTest((text += chunk))(regexp, 0)) return false;
        }
      }
      return true;
    }),
    settingsFor(1000),
  );
  expect(stalled).toBeGreaterThan(300);
});

test("a long text is judged by its very last character", () => {
  const text = '"' + "x".repeat(200_000);
  const string = /"(?:[^"\\]|\\[^])*"/;
  expect(['"', '" ', '\\"', "😀"].map((end) => waits(string, text + end))).toEqual([
    false,
    false,
    true,
    true,
  ]);
});

test("a huge pattern waits only while the rest of the text could be part of it", () => {
  const words = Array.from({ length: 3000 }, (_, n) => `w${n.toString(36)}z`).join("|");
  const list = new RegExp(`<(?:${words})+>|[^<]+`);
  const texts = ["<", "<w1", "<w1zw", "<w1z", "<w1z>", "<w!"];
  expect(texts.map((text) => waits(list, text))).toEqual([true, true, true, true, false, false]);
  const long = new RegExp("ab".repeat(4000));
  expect([3999, 4001].map((times) => waits(long, "ab".repeat(times)))).toEqual([true, false]);
});
