import { HTTPParser } from "http-parser-js";

// It counts all of one call's input towards this limit.
HTTPParser.maxHeaderSize = Infinity;

let requests;
let body;
const parser = new HTTPParser(HTTPParser.REQUEST);
parser[HTTPParser.kOnHeadersComplete] = ({ method, url, versionMajor, versionMinor, headers }) => {
  body = [];
  requests.push({
    method: HTTPParser.methods[method],
    url,
    versionMajor,
    versionMinor,
    headers,
    body,
  });
};
parser[HTTPParser.kOnBody] = (chunk) => body.push(chunk);

export function parse(bytes) {
  requests = [];
  parser.initialize(HTTPParser.REQUEST);
  const outcome = parser.execute(bytes);
  const error = outcome instanceof Error ? outcome : parser.finish();
  if (error) throw error;
  return requests;
}
