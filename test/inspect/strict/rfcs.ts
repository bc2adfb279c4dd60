// The rules of RFC 3986 and RFC 8941, word for word as combinators. Each takes the changes that lint asks for.
import { alt, createLanguage, longest, regexp, seq } from "pipeparse";
import { followedBy, many, optional, times } from "pipeparse/combinators";

const any = (...parts) => seq(...parts).pipe(many());
const some = (min, max, ...parts) => seq(...parts).pipe(many({ min, max }));
const maybe = (...parts) => seq(...parts).pipe(optional());
const exactly = (count, ...parts) => seq(...parts).pipe(times(count));

const ALPHA = /[A-Za-z]/;
const DIGIT = /[0-9]/;
const HEXDIG = /[0-9A-Fa-f]/;

/** `mended` has the rules whose `alt` is to be `longest`, and "IPv6address" for its loops. */
export function uriRules(mended = []) {
  const choice = (rule) => (mended.includes(rule) ? longest : alt);
  return createLanguage({
    "URI-reference": (r) => choice("URI-reference")(r.URI, r["relative-ref"]),
    URI: (r) => seq(r.scheme, ":", r["hier-part"], maybe("?", r.query), maybe("#", r.query)),
    "hier-part": (r) =>
      choice("hier-part")(
        seq("//", r.authority, r["path-abempty"]),
        r["path-absolute"],
        r["path-rootless"],
        "",
      ),
    "relative-ref": (r) => seq(r["relative-part"], maybe("?", r.query), maybe("#", r.query)),
    "relative-part": (r) =>
      choice("relative-part")(
        seq("//", r.authority, r["path-abempty"]),
        r["path-absolute"],
        r["path-noscheme"],
        "",
      ),
    scheme: () => seq(ALPHA, any(alt(ALPHA, DIGIT, "+", "-", "."))),
    authority: (r) => seq(maybe(r.userinfo, "@"), r.host, maybe(":", any(DIGIT))),
    userinfo: (r) => any(alt(r.unreserved, r["pct-encoded"], r["sub-delims"], ":")),
    host: (r) => choice("host")(r["IP-literal"], r.IPv4address, r["reg-name"]),
    "IP-literal": (r) => seq("[", alt(r.IPv6address, r.IPvFuture), "]"),
    IPvFuture: (r) =>
      seq(
        "v",
        some(1, Infinity, HEXDIG),
        ".",
        some(1, Infinity, alt(r.unreserved, r["sub-delims"], ":")),
      ),
    IPv6address: ({ h16, ls32 }) => {
      const group = seq(h16, ":");
      const round = mended.includes("IPv6address") ? group.pipe(followedBy(h16)) : group;
      const head = (max) => maybe(round.pipe(many({ max })), h16);
      return alt(
        seq(exactly(6, group), ls32),
        seq("::", exactly(5, group), ls32),
        seq(maybe(h16), "::", exactly(4, group), ls32),
        seq(head(1), "::", exactly(3, group), ls32),
        seq(head(2), "::", exactly(2, group), ls32),
        seq(head(3), "::", group, ls32),
        seq(head(4), "::", ls32),
        seq(head(5), "::", h16),
        seq(head(6), "::"),
      );
    },
    h16: () => some(1, 4, HEXDIG),
    ls32: (r) => alt(seq(r.h16, ":", r.h16), r.IPv4address),
    IPv4address: ({ "dec-octet": octet }) => seq(octet, ".", octet, ".", octet, ".", octet),
    "dec-octet": () =>
      choice("dec-octet")(
        DIGIT,
        seq(/[1-9]/, DIGIT),
        seq("1", exactly(2, DIGIT)),
        seq("2", /[0-4]/, DIGIT),
        seq("25", /[0-5]/),
      ),
    "reg-name": (r) => any(alt(r.unreserved, r["pct-encoded"], r["sub-delims"])),
    "path-abempty": (r) => any("/", r.segment),
    "path-absolute": (r) => seq("/", maybe(r["segment-nz"], any("/", r.segment))),
    "path-noscheme": (r) => seq(r["segment-nz-nc"], any("/", r.segment)),
    "path-rootless": (r) => seq(r["segment-nz"], any("/", r.segment)),
    segment: (r) => any(r.pchar),
    "segment-nz": (r) => some(1, Infinity, r.pchar),
    "segment-nz-nc": (r) =>
      some(1, Infinity, alt(r.unreserved, r["pct-encoded"], r["sub-delims"], "@")),
    pchar: (r) => alt(r.unreserved, r["pct-encoded"], r["sub-delims"], ":", "@"),
    query: (r) => any(alt(r.pchar, "/", "?")),
    "pct-encoded": () => seq("%", HEXDIG, HEXDIG),
    unreserved: () => alt(ALPHA, DIGIT, "-", ".", "_", "~"),
    "sub-delims": () => alt("!", "$", "&", "'", "(", ")", "*", "+", ",", ";", "="),
  });
}

export function fieldRules(mended = []) {
  const choice = (rule) => (mended.includes(rule) ? longest : alt);
  const OWS = any(alt(" ", "\t"));
  const lcalpha = /[a-z]/;
  return createLanguage({
    "sf-list": (r) => seq(r["list-member"], any(OWS, ",", OWS, r["list-member"])),
    "list-member": (r) => alt(r["sf-item"], r["inner-list"]),
    "inner-list": (r) =>
      seq(
        "(",
        any(" "),
        maybe(r["sf-item"], any(some(1, Infinity, " "), r["sf-item"]), any(" ")),
        ")",
        r.parameters,
      ),
    parameters: (r) => any(";", any(" "), r.key, maybe("=", r["bare-item"])),
    key: () => seq(alt(lcalpha, "*"), any(alt(lcalpha, DIGIT, "_", "-", ".", "*"))),
    "sf-dictionary": (r) => seq(r["dict-member"], any(OWS, ",", OWS, r["dict-member"])),
    "dict-member": (r) =>
      seq(r.key, choice("dict-member")(r.parameters, seq("=", r["list-member"]))),
    "sf-item": (r) => seq(r["bare-item"], r.parameters),
    "bare-item": (r) =>
      choice("bare-item")(
        r["sf-integer"],
        r["sf-decimal"],
        r["sf-string"],
        r["sf-token"],
        r["sf-binary"],
        r["sf-boolean"],
      ),
    "sf-integer": () => seq(maybe("-"), some(1, 15, DIGIT)),
    "sf-decimal": () => seq(maybe("-"), some(1, 12, DIGIT), ".", some(1, 3, DIGIT)),
    "sf-string": () => seq('"', any(alt(/[ !#-[\]-~]/, seq("\\", alt('"', "\\")))), '"'),
    "sf-token": () => seq(alt(ALPHA, "*"), any(alt(regexp(/[!#-'*+\-.^-`|~\dA-Za-z]/), ":", "/"))),
    "sf-binary": () => seq(":", any(alt(ALPHA, DIGIT, "+", "/", "=")), ":"),
    "sf-boolean": () => seq("?", alt("0", "1")),
  });
}
