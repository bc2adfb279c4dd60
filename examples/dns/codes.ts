// The names of the numbers in a message.

/** A number with no name is known by a prefix, as in `UNKNOWN_999`. */
function naming(names: Record<number, string>, unknown: string) {
  const codes = new Map(Object.entries(names).map(([code, name]) => [name, Number(code)]));
  return {
    nameOf: (code: number): string => names[code] ?? `${unknown}_${code}`,
    codeOf(name: string): number {
      const code = codes.get(name) ?? new RegExp(`^${unknown}_(\\d+)$`).exec(name)?.[1];
      if (code === undefined) throw new RangeError(`there is no code for ${name}`);
      return Number(code);
    },
  };
}

export const types = naming(
  {
    1: "A",
    2: "NS",
    5: "CNAME",
    6: "SOA",
    12: "PTR",
    13: "HINFO",
    15: "MX",
    16: "TXT",
    28: "AAAA",
    33: "SRV",
    41: "OPT",
    252: "AXFR",
    255: "ANY",
  },
  "UNKNOWN",
);

export const classes = naming({ 1: "IN", 2: "CS", 3: "CH", 4: "HS", 255: "ANY" }, "UNKNOWN");

export const opcodes = naming(
  { 0: "QUERY", 1: "IQUERY", 2: "STATUS", 4: "NOTIFY", 5: "UPDATE" },
  "OPCODE",
);

export const rcodes = naming(
  "NOERROR FORMERR SERVFAIL NXDOMAIN NOTIMP REFUSED YXDOMAIN YXRRSET NXRRSET NOTAUTH NOTZONE".split(
    " ",
  ),
  "RCODE",
);
