import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { buildSync } from "esbuild";
import { expectedReport, launchChromium, project } from "./support.js";

const [script] = buildSync({
  entryPoints: [join(project, "page.mjs")],
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;

const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1");
  const file = join(project, "node_modules/pipeparse", pathname);
  if (pathname === "/") {
    const policy = searchParams.get("policy");
    if (policy) response.setHeader("content-security-policy", policy);
    response.setHeader("content-type", "text/html");
    response.end('<!doctype html><script type="module" src="/page.js"></script>');
  } else if (pathname === "/page.js" || (pathname.endsWith(".js") && existsSync(file))) {
    response.setHeader("content-type", "text/javascript");
    response.end(pathname === "/page.js" ? script.text : readFileSync(file));
  } else {
    response.writeHead(404).end();
  }
});

let browser;

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

test.each([
  ["no policy", "", true],
  ["a policy that forbids eval", "script-src 'self'", false],
])("Chromium with %s", async (_name, policy, generated) => {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/?${new URLSearchParams({ policy })}`);
  expect(await page.evaluate("globalThis.report")).toEqual(expectedReport({ generated }));
});
