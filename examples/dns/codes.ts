// The names of the numbers in a message.

const namer =
  (names: Record<number, string>, unknown: string) =>
  (code: number): string =>
    names[code] ?? `${unknown}_${code}`;

export const typeName = namer(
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

export const className = namer({ 1: "IN", 2: "CS", 3: "CH", 4: "HS", 255: "ANY" }, "UNKNOWN");

export const opcodeName = namer(
  { 0: "QUERY", 1: "IQUERY", 2: "STATUS", 4: "NOTIFY", 5: "UPDATE" },
  "OPCODE",
);

export const rcodeName = namer(
  "NOERROR FORMERR SERVFAIL NXDOMAIN NOTIMP REFUSED YXDOMAIN YXRRSET NXRRSET NOTAUTH NOTZONE".split(
    " ",
  ),
  "RCODE",
);
