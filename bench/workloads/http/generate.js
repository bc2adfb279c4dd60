import { createRandom } from "../../harness/random.js";
import { createWriter } from "../words.js";

function encode({ method, url, headers, body }) {
  const chunked = headers.some(([name]) => name === "Transfer-Encoding");
  const frame = (chunk) => `${chunk.length.toString(16)}\r\n${chunk}\r\n`;
  const lines = [`${method} ${url} HTTP/1.1`, ...headers.map((header) => header.join(": "))];
  return `${lines.join("\r\n")}\r\n\r\n${(chunked ? [...body, ""].map(frame) : body).join("")}`;
}

/** One connection's requests, from a browser and from programs, as bytes and as their values. */
export function generate(count = 600) {
  const random = createRandom(0xd3a2646c);
  const { between, chance, list, pick } = random;
  const { word, sentence, hex } = createWriter(random);
  const path = () => `/${list(between(1, 4), word).join("/")}`;
  const json = () => Buffer.from(JSON.stringify({ id: hex(8), note: sentence(between(3, 60)) }));
  const browser = () => [
    ["User-Agent", "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0"],
    ["Accept", pick(["text/html,application/xhtml+xml,*/*;q=0.8", "image/avif,image/webp", "*/*"])],
    ["Accept-Language", "en-GB,en;q=0.5"],
    ["Accept-Encoding", "gzip, deflate, br, zstd"],
    ["Referer", `https://www.example.com${path()}`],
    ["Connection", "keep-alive"],
    ["Cookie", list(between(1, 4), () => `${word()}=${hex(between(8, 32))}`).join("; ")],
    ...(chance(0.3) ? [["If-None-Match", `"${hex(16)}"`]] : []),
  ];
  const program = () => [
    ["User-Agent", pick(["curl/8.5.0", "node", "python-requests/2.32.3"])],
    ["Accept", "application/json"],
    ["Authorization", `Bearer ${hex(40)}`],
  ];
  function content() {
    const type = ["Content-Type", "application/json"];
    if (chance(0.2)) return [list(between(1, 4), json), type, ["Transfer-Encoding", "chunked"]];
    const body = json();
    return [[body], type, ["Content-Length", String(body.length)]];
  }
  const requests = list(count, () => {
    const method = pick(["GET", "GET", "GET", "GET", "GET", "POST", "POST", "PUT", "DELETE"]);
    const [body, ...about] = method.startsWith("P") ? content() : [[]];
    return {
      method,
      url: path() + (chance(0.4) ? `?${word()}=${hex(6)}&page=${between(1, 40)}` : ""),
      versionMajor: 1,
      versionMinor: 1,
      headers: [["Host", "www.example.com"], ...(chance(0.6) ? browser() : program()), ...about],
      body,
    };
  });
  return { bytes: Buffer.from(requests.map(encode).join("")), requests };
}
