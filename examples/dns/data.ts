// What each type of record holds.
import { seq, seqObj } from "pipeparse";
import { encoded, takeBytes, uint } from "pipeparse/binary";
import { combine, many, map, times } from "pipeparse/combinators";
import { name } from "./name.js";

/** The longest run of two or more zero groups is left out, as RFC 5952 asks. */
function ipv6(groups: number[]): string {
  let from = 0;
  let longest = 0;
  for (let index = 0, run = 0; index < groups.length; index++) {
    run = groups[index] ? 0 : run + 1;
    if (run > longest) [from, longest] = [index + 1 - run, run];
  }
  const hex = groups.map((group) => group.toString(16));
  if (longest < 2) return hex.join(":");
  return `${hex.slice(0, from).join(":")}::${hex.slice(from + longest).join(":")}`;
}

const [octet, short, long] = [uint(8), uint(16), uint(32)];

export const dataByType = {
  A: seq(octet, octet, octet, octet).pipe(combine((a, b, c, d) => `${a}.${b}.${c}.${d}`)),
  AAAA: short.pipe(times(8), map(ipv6)),
  NS: name,
  CNAME: name,
  PTR: name,
  MX: seqObj(["preference", short], ["exchange", name]),
  TXT: takeBytes(octet).pipe(many()),
  HINFO: seqObj(["cpu", encoded(octet)], ["os", encoded(octet)]),
  SRV: seqObj(["priority", short], ["weight", short], ["port", short], ["target", name]),
  SOA: seqObj(
    ["mname", name],
    ["rname", name],
    ["serial", long],
    ["refresh", long],
    ["retry", long],
    ["expire", long],
    ["minimum", long],
  ),
};

export const options = seqObj(["code", short], ["data", takeBytes(short)]).pipe(many());
