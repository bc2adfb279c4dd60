import { plain } from "../../harness/plain.js";
import { generate } from "./generate.js";

export const expected = () => generate().requests;

/** http-parser-js lists names and values in turn, and is not made to pair them. */
export const comparable = (requests) =>
  plain(requests.map((request) => ({ ...request, headers: request.headers.flat() })));

const request = (headers, ...body) => [
  {
    method: "PUT",
    url: "/",
    versionMajor: 1,
    versionMinor: 0,
    headers,
    body: body.map((text) => Buffer.from(text)),
  },
];
const start = "PUT / HTTP/1.0\r\n";

export const valid = [
  ["", []],
  [`${start}\r\n`, request([])],
  [`${start}A:b\r\nC: \t d  e \r\nF:\r\n\r\n`, request(["A", "b", "C", "d  e", "F", ""])],
  [`${start}content-length: 4\r\n\r\n\r\n\r\n`, request(["content-length", "4"], "\r\n\r\n")],
  [
    `${start}transfer-encoding: chunked\r\n\r\nA\r\n0123456789\r\n0\r\n\r\n`,
    request(["transfer-encoding", "chunked"], "0123456789"),
  ],
].map(([text, requests]) => [Buffer.from(text), requests]);

export const invalid = [
  "PUT /\r\n\r\n",
  "PUT / HTTP/x.1\r\n\r\n",
  `${start}A: b\r\n`,
  `${start}A: b\rc\r\n\r\n`,
  `${start}Content-Length: 5\r\n\r\nab`,
  `${start}Transfer-Encoding: chunked\r\n\r\n1\r\nab\r\n0\r\n\r\n`,
].map((text) => Buffer.from(text));
