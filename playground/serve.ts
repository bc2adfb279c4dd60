import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
};

/** Serves texts by their names, on loopback. It never reads the disk. */
export async function serve(files: ReadonlyMap<string, string>, port = 0) {
  const server = createServer((request, response) => {
    const name = request.url?.replace(/\?.*/, "").slice(1) || "index.html";
    const text = files.get(name);
    if (text === undefined) return void response.writeHead(404).end("Not found\n");
    response.writeHead(200, {
      "content-type": `${TYPES[extname(name)] ?? "text/plain"}; charset=utf-8`,
      "cache-control": "no-store",
    });
    response.end(text);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: (): void => server.close().closeAllConnections(),
  };
}
