// DNS with parsers that are built during the run. It gives dns-packet's values.
import { alt, generate, lazy, lookahead, seq, seqObj, variable } from "pipeparse";
import {
  byte,
  byteWhere,
  encoded,
  lengthPrefixed,
  restBytes,
  takeBytes,
  uint,
} from "pipeparse/binary";
import { chain, many, map, reparse, skip, times, to } from "pipeparse/combinators";

const TYPES = {
  1: "A",
  2: "NS",
  5: "CNAME",
  6: "SOA",
  12: "PTR",
  15: "MX",
  16: "TXT",
  28: "AAAA",
  33: "SRV",
  41: "OPT",
};
const CLASSES = { 1: "IN", 2: "CS", 3: "CH", 4: "HS", 255: "ANY" };
const OPCODES = ["QUERY", "IQUERY", "STATUS"];
const RCODES = ["NOERROR", "FORMERR", "SERVFAIL", "NXDOMAIN", "NOTIMP", "REFUSED"];

const whole = variable(new Uint8Array());

const label = byteWhere((b) => b > 0 && b < 64, "label").pipe(chain(encoded));

const pointer = seq(
  byteWhere((b) => b >= 0xc0, "pointer"),
  uint(8),
  whole.get(),
).pipe(
  map(([high, low, bytes]) => bytes.subarray(((high & 0x3f) << 8) | low)),
  reparse(lazy(() => labels).pipe(skip(restBytes()))),
);

const labels = seq(label.pipe(many()), alt(byte(0).pipe(to([])), pointer)).pipe(
  map(([own, shared]) => own.concat(shared)),
);

const name = labels.pipe(map((parts) => parts.join(".") || "."));
const type = uint(16).pipe(map((code) => TYPES[code] ?? `UNKNOWN_${code}`));
const className = (code) => CLASSES[code] ?? `UNKNOWN_${code}`;

const ipv6 = (groups) =>
  groups
    .map((group) => group.toString(16))
    .join(":")
    .replace(/(?:^|:)0(?::0)+(?::|$)/, "::");

const dataOf = {
  A: uint(8).pipe(
    times(4),
    map((parts) => parts.join(".")),
  ),
  AAAA: uint(16).pipe(times(8), map(ipv6)),
  NS: name,
  CNAME: name,
  PTR: name,
  MX: seqObj(["preference", uint(16)], ["exchange", name]),
  TXT: uint(8).pipe(chain(takeBytes), many()),
  SRV: seqObj(["priority", uint(16)], ["weight", uint(16)], ["port", uint(16)], ["target", name]),
  SOA: seqObj(
    ["mname", name],
    ["rname", name],
    ["serial", uint(32)],
    ["refresh", uint(32)],
    ["retry", uint(32)],
    ["expire", uint(32)],
    ["minimum", uint(32)],
  ),
};

const option = seqObj(["code", uint(16)], ["data", uint(16).pipe(chain(takeBytes))]);
const extension = seq(
  uint(16),
  uint(8),
  uint(8),
  uint(16),
  option.pipe(many(), lengthPrefixed(uint(16))),
);

const record = seq(name, type).pipe(
  chain(([name, type]) =>
    type === "OPT"
      ? extension.pipe(
          map(([udpPayloadSize, extendedRcode, ednsVersion, flags, options]) => ({
            name,
            type,
            udpPayloadSize,
            extendedRcode,
            ednsVersion,
            flags,
            flag_do: flags >= 0x8000,
            options,
          })),
        )
      : seq(uint(16), uint(32), (dataOf[type] ?? restBytes()).pipe(lengthPrefixed(uint(16)))).pipe(
          map(([code, ttl, data]) => ({
            name,
            type,
            ttl,
            class: className(code & 0x7fff),
            flush: code >= 0x8000,
            data,
          })),
        ),
  ),
);

const question = seqObj(["name", name], ["type", type], ["class", uint(16).pipe(map(className))]);

const remember = lookahead(restBytes()).pipe(chain((bytes) => whole.set(bytes)));
const header = uint(16).pipe(times(6));

const message = generate(function* () {
  yield* remember;
  const [id, flags, questions, answers, authorities, additionals] = yield* header;
  const flag = (bit) => ((flags >> bit) & 1) === 1;
  const opcode = (flags >> 11) & 15;
  return {
    id,
    type: flag(15) ? "response" : "query",
    flags: flags & 0x7fff,
    flag_qr: flag(15),
    opcode: OPCODES[opcode] ?? `OPCODE_${opcode}`,
    flag_aa: flag(10),
    flag_tc: flag(9),
    flag_rd: flag(8),
    flag_ra: flag(7),
    flag_z: flag(6),
    flag_ad: flag(5),
    flag_cd: flag(4),
    rcode: RCODES[flags & 15] ?? `RCODE_${flags & 15}`,
    questions: yield* question.pipe(times(questions)),
    answers: yield* record.pipe(times(answers)),
    authorities: yield* record.pipe(times(authorities)),
    additionals: yield* record.pipe(times(additionals)),
  };
});

export const grammar = () => message;
