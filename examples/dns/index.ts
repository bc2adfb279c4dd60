// A DNS message (RFC 1035), with compressed names. Its value has the form that dns-packet gives.
// The data of a type that is not known here stays as bytes.
import { ignore, seq, seqObj, variable } from "pipeparse";
import { origin, uint } from "pipeparse/binary";
import { context, mapBoth, named, store, times } from "pipeparse/combinators";
import { classes, opcodes, rcodes } from "./codes.js";
import { name, type Binary } from "./name.js";
import { record, type } from "./record.js";

const short = uint(16);

const question = seqObj(
  ["name", name],
  ["type", type],
  ["class", short.pipe(mapBoth(classes.nameOf, classes.codeOf))],
).pipe(named("Question"));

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
  mapBoth(
    ([id, flags, questions, answers, authorities, additionals]) => ({
      id,
      type: flags & 0x8000 ? "response" : "query",
      flags: flags & 0x7fff,
      flag_qr: !!(flags & 0x8000),
      opcode: opcodes.nameOf((flags >> 11) & 15),
      flag_aa: !!(flags & 0x400),
      flag_tc: !!(flags & 0x200),
      flag_rd: !!(flags & 0x100),
      flag_ra: !!(flags & 0x80),
      flag_z: !!(flags & 0x40),
      flag_ad: !!(flags & 0x20),
      flag_cd: !!(flags & 0x10),
      rcode: rcodes.nameOf(flags & 15),
      questions,
      answers,
      authorities,
      additionals,
    }),
    // The other keys only spell `flags` out, and must agree with it.
    ({ id, type, flags, questions, answers, authorities, additionals }) => [
      id,
      type === "response" ? flags + 0x8000 : flags,
      questions,
      answers,
      authorities,
      additionals,
    ],
  ),
  origin(),
  named("Message"),
);
