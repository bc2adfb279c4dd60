import packet from "dns-packet";
import { createRandom } from "../../harness/random.js";
import { createWriter } from "../words.js";
import { compress } from "./compress.js";

/** A resolver's traffic: queries and responses, as dns-packet writes them and compressed. */
export function generate(count = 1000) {
  const random = createRandom(0x85ebca6b);
  const { between, chance, list, pick } = random;
  const { word, hex } = createWriter(random);
  const host = (zone) => `${word()}${between(1, 9)}.${zone}`;
  const dataOf = {
    A: () => `198.51.100.${between(1, 254)}`,
    AAAA: () => `2001:db8:${hex(3)}::${hex(4)}`,
    MX: (zone) => ({ preference: 10 * between(1, 5), exchange: host(zone) }),
    TXT: (zone) => pick([`v=spf1 include:${host(zone)} -all`, `verification=${hex(40)}`]),
    SRV: (zone) => ({ priority: 10, weight: between(0, 100), port: 5060, target: host(zone) }),
    NS: host,
    CNAME: (zone) => `${word()}.edge.${host(zone)}`,
    SOA: (zone) => ({
      mname: host(zone),
      rname: `hostmaster.${zone}`,
      serial: between(2_020_010_100, 2_025_123_199),
      refresh: 7200,
      retry: 900,
      expire: 1_209_600,
      minimum: 300,
    }),
  };

  function response(zone, question) {
    const record = (type, name) => ({
      type,
      name,
      ttl: between(30, 86_400),
      data: dataOf[type](zone),
    });
    if (chance(0.1)) return { rcode: 3, authorities: [record("SOA", zone)] };
    const aliases = chance(0.3) ? [record("CNAME", question.name)] : [];
    const name = aliases[0]?.data ?? question.name;
    const authorities = list(chance(0.4) ? between(2, 4) : 0, () => record("NS", zone));
    return {
      answers: [...aliases, ...list(between(1, 4), () => record(question.type, name))],
      authorities,
      glue: authorities.map(({ data }) => record("A", data)),
    };
  }

  return list(count, () => {
    const zone = `${word()}.example.${pick(["com", "net", "org"])}`;
    const type = pick(["A", "A", "A", "A", "AAAA", "AAAA", "MX", "TXT", "SRV"]);
    const question = { type, name: `${pick(["www", "api", word()])}.${zone}` };
    const isQuery = chance(0.25);
    const {
      rcode = 0,
      answers = [],
      authorities = [],
      glue = [],
    } = isQuery ? {} : response(zone, question);
    const message = {
      id: between(0, 65_535),
      type: isQuery ? "query" : "response",
      flags: packet.RECURSION_DESIRED | (isQuery ? 0 : packet.RECURSION_AVAILABLE) | rcode,
      questions: [question],
      answers,
      authorities,
      additionals: chance(0.5) ? [...glue, { type: "OPT", name: ".", udpPayloadSize: 1232 }] : glue,
    };
    return { uncompressed: packet.encode(message), compressed: compress(message) };
  });
}
