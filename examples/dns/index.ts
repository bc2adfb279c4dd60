// A DNS message (RFC 1035), with compressed names. Its value has the form that dns-packet gives.
// The data of a type that is not known here stays as bytes.
import { ignore, seq, seqObj, variable } from "pipeparse";
import { lengthPrefixed, origin, restBytes, uint } from "pipeparse/binary";
import { combine, context, dispatch, map, named, next, store, times } from "pipeparse/combinators";
import { className, opcodeName, rcodeName, typeName } from "./codes.js";
import { dataByType, options } from "./data.js";
import { name, type Binary } from "./name.js";

const short = uint(16);
const type = short.pipe(map(typeName));

const question = seqObj(["name", name], ["type", type], ["class", short.pipe(map(className))]).pipe(
  named("Question"),
);

// A record's name and type come first, and decide how the rest is read.
const owner = variable("");
const recordType = variable("");

const data = recordType
  .get()
  .pipe(dispatch(dataByType, restBytes()), lengthPrefixed(short), named("Data"));

const resource = seq(owner.get(), recordType.get(), short, uint(32), data).pipe(
  combine((name, type, code, ttl, data) => ({
    name,
    type,
    ttl,
    class: className(code & 0x7fff),
    flush: code >= 0x8000,
    data,
  })),
);

/** An OPT record (RFC 6891) has other fields in place of a class and a time to live. */
const extension = seq(
  owner.get(),
  short,
  uint(8),
  uint(8),
  short,
  options.pipe(lengthPrefixed(short)),
).pipe(
  combine((name, udpPayloadSize, extendedRcode, ednsVersion, flags, options) => ({
    name,
    type: "OPT",
    udpPayloadSize,
    extendedRcode,
    ednsVersion,
    flags,
    flag_do: flags >= 0x8000,
    options,
  })),
);

const record = name.pipe(
  store(owner),
  next(type),
  store(recordType),
  dispatch({ OPT: extension }, resource),
  named("Record"),
);

/** The header gives the size of each section before any of them comes. */
function section<T>(title: string, item: Binary<T>) {
  const count = variable(0);
  return {
    count: ignore(short.pipe(store(count))),
    items: item.pipe(times(count.get()), context(title)),
  };
}

const questions = section("questions", question);
const answers = section("answers", record);
const authorities = section("authorities", record);
const additionals = section("additionals", record);

/** One message. Over TCP, stream `dns.pipe(lengthPrefixed(uint(16)))`. */
export const dns = seq(
  short,
  short,
  questions.count,
  answers.count,
  authorities.count,
  additionals.count,
  questions.items,
  answers.items,
  authorities.items,
  additionals.items,
).pipe(
  combine((id, flags, questions, answers, authorities, additionals) => ({
    id,
    type: flags & 0x8000 ? "response" : "query",
    flags: flags & 0x7fff,
    flag_qr: !!(flags & 0x8000),
    opcode: opcodeName((flags >> 11) & 15),
    flag_aa: !!(flags & 0x400),
    flag_tc: !!(flags & 0x200),
    flag_rd: !!(flags & 0x100),
    flag_ra: !!(flags & 0x80),
    flag_z: !!(flags & 0x40),
    flag_ad: !!(flags & 0x20),
    flag_cd: !!(flags & 0x10),
    rcode: rcodeName(flags & 15),
    questions,
    answers,
    authorities,
    additionals,
  })),
  origin(),
  named("Message"),
);
