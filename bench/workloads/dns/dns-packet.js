import packet from "dns-packet";

export const parse = (bytes) => packet.decode(bytes);
