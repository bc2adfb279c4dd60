// What each type of record holds.
import { seqObj } from "pipeparse";
import { takeBytes, uint } from "pipeparse/binary";
import { many, mapBoth, times } from "pipeparse/combinators";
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

function ipv6Groups(address: string): number[] {
  const [head = [], tail] = address.split("::").map((half) => (half ? half.split(":") : []));
  const zeros = tail ? Array<string>(Math.max(8 - head.length - tail.length, 0)).fill("0") : [];
  return [...head, ...zeros, ...(tail ?? [])].map((group) => parseInt(group, 16));
}

const [octet, short, long] = [uint(8), uint(16), uint(32)];

const utf8 = new TextEncoder();
const lossy = new TextDecoder("utf-8", { ignoreBOM: true });

/** It may hold any bytes. What is not UTF-8 becomes U+FFFD. */
const text = takeBytes(octet).pipe(
  mapBoth(
    (bytes) => lossy.decode(bytes),
    (text) => utf8.encode(text),
  ),
);

export const dataByType = {
  A: octet.pipe(
    times(4),
    mapBoth(
      ([a, b, c, d]) => `${a}.${b}.${c}.${d}`,
      (address) => address.split(".").map(Number),
    ),
  ),
  AAAA: short.pipe(times(8), mapBoth(ipv6, ipv6Groups)),
  NS: name,
  CNAME: name,
  PTR: name,
  MX: seqObj(["preference", short], ["exchange", name]),
  TXT: takeBytes(octet).pipe(many()),
  HINFO: seqObj(["cpu", text], ["os", text]),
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
