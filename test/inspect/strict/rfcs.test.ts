import { lint } from "pipeparse/inspect";
import { fieldRules, uriRules } from "./rfcs.js";

const strictOnly = (parser) =>
  lint(parser, { strict: true }).filter(({ example }) => example !== undefined);
const placeOf = ({ code, message }) => `${/^in rule (\S+):/.exec(message)[1]}: ${code}`;

describe.each([
  {
    title: "RFC 3986",
    make: (mended) => uriRules(mended)["URI-reference"],
    places: [
      ...Array(6).fill("IPv6address: greedy-loop"),
      "dec-octet: shadowed-alternative",
      "host: shadowed-alternative",
    ],
    valid: [
      "http://[2001:db8::7]/c=GB?one",
      "http://1.2.3.4.example.com/",
      "ftp://[::ffff:192.0.2.255]",
      "//1.2.3.45",
    ],
  },
  {
    title: "RFC 8941",
    make: (mended) => fieldRules(mended)["sf-dictionary"],
    places: ["bare-item: shadowed-alternative", "dict-member: shadowed-alternative"],
    valid: [
      "a=1.5",
      'en="Applepie", da=:w4ZibGV0w6ZydGUK:',
      "rating=1.5, feelings=(joy sadness);q=0.9",
    ],
  },
])("$title, as it is written", ({ make, places, valid }) => {
  const literal = make([]);
  const mended = make(places.map((place) => place.split(":")[0]));
  const findings = strictOnly(literal);

  test("has a finding at each place where it refuses valid input, with the cure", () => {
    expect(findings.map(placeOf).sort()).toEqual(places);
    for (const { code, message } of findings)
      expect(message).toContain(
        code === "greedy-loop" ? "Write followedBy(h16) after" : "Write longest()",
      );
  });

  test("refuses the examples, and accepts them once it is mended", () => {
    for (const input of [...findings.map(({ example }) => example), ...valid])
      expect([input, literal.parse(input).ok, mended.parse(input).ok]).toEqual([
        input,
        false,
        true,
      ]);
  });

  test("has no finding then", () => {
    expect(lint(mended, { strict: true })).toEqual([]);
  });
});
