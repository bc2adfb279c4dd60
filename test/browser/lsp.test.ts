import { expect, test } from "@jest/globals";
import { buildSync } from "esbuild";
import { root } from "../../scripts/entry-points.js";
import { launchChromium } from "./chromium.js";

const contents = `
  import { serve } from "pipeparse/lsp";
  import { BrowserMessageReader, BrowserMessageWriter, createConnection } from "vscode-languageserver/browser";
  import calc from "./examples/vscode/calc.js";

  const connection = createConnection(new BrowserMessageReader(self), new BrowserMessageWriter(self));
  serve(connection, calc, { workspace: { list: () => ["memory:/b"], read: () => "let x = 1;" } });
  connection.listen();`;

test("the language server runs in a worker", async () => {
  const stdin = { contents, resolveDir: root };
  const [{ text }] = buildSync({ stdin, bundle: true, write: false }).outputFiles;
  const textDocument = { uri: "memory:/a", languageId: "calc", version: 1, text: "print x;" };
  const position = { line: 0, character: 6 };
  const messages = [
    { id: 1, method: "initialize", params: { rootUri: "memory:/", capabilities: {} } },
    { method: "initialized", params: {} },
    { method: "textDocument/didOpen", params: { textDocument } },
    { id: 2, method: "textDocument/definition", params: { textDocument, position } },
  ];
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const answer = await page.evaluate(`new Promise((resolve, reject) => {
      const worker = new Worker(URL.createObjectURL(new Blob([${JSON.stringify(text)}])));
      const [first, ...rest] = ${JSON.stringify(messages)};
      const send = (message) => worker.postMessage({ jsonrpc: "2.0", ...message });
      worker.onerror = ({ message }) => reject(message);
      worker.onmessage = ({ data }) => data.id === 1 ? rest.forEach(send) : data.id === 2 && resolve(data);
      send(first);
    })`);
    expect(answer.result).toMatchObject({ uri: "memory:/b", range: { start: { character: 4 } } });
  } finally {
    await browser.close();
  }
});
