import { PassThrough } from "node:stream";
import { afterEach } from "@jest/globals";
import { serve } from "pipeparse/lsp";
import {
  createConnection,
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";

export const ROOT = "file:///project";
export const uriOf = (name: string) => (name.includes(":") ? name : `${ROOT}/${name}`);
export const at = (line: number, character: number) => ({ line, character });
export const range = (a: number, b: number, c: number, d: number) => ({
  start: at(a, b),
  end: at(c, d),
});

/** A client that takes all that the server can give. */
export const CAPABLE = {
  workspace: {
    applyEdit: true,
    workspaceEdit: { documentChanges: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
    workspaceFolders: true,
  },
  textDocument: {
    publishDiagnostics: { relatedInformation: true, versionSupport: true },
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } },
      isPreferredSupport: true,
    },
    completion: { completionItem: { insertReplaceSupport: true } },
    hover: { contentFormat: ["markdown", "plaintext"] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
    semanticTokens: {
      requests: { full: true, range: true },
      formats: ["relative"],
      tokenTypes: ["keyword", "comment", "string", "number", "operator", "variable", "type"],
      tokenModifiers: [],
    },
  },
};

/** A workspace of the texts in a record, which a test may change. */
export const workspaceOf = (files: Record<string, string>) => ({
  list: (folder: string) =>
    Object.keys(files)
      .map(uriOf)
      .filter((uri) => uri.startsWith(`${folder}/`)),
  read: (uri: string) => files[uri.slice(ROOT.length + 1)],
});

export async function until<T>(get: () => T | Promise<T>): Promise<T> {
  for (const end = Date.now() + 20_000; Date.now() < end;) {
    const value = await get();
    if (value) return value;
    await new Promise((resume) => setTimeout(resume, 2));
  }
  throw new Error(`It never happened: ${get}`);
}

const running = [];
afterEach(async () => {
  for (const stop of running.splice(0)) await stop();
});

/** A server and a client, joined by streams, before `initialize`. */
export function connect(parser, options?) {
  const [up, down] = [new PassThrough(), new PassThrough()];
  const connection = createConnection(new StreamMessageReader(up), new StreamMessageWriter(down));
  const server = serve(connection, parser, options);
  connection.listen();

  const rpc = createProtocolConnection(new StreamMessageReader(down), new StreamMessageWriter(up));
  const [published, logged, registered, applied] = [[], [], [], []];
  rpc.onNotification("textDocument/publishDiagnostics", (params) => void published.push(params));
  rpc.onNotification("window/logMessage", ({ message }) => void logged.push(message));
  rpc.onRequest("client/registerCapability", (each) => void registered.push(...each.registrations));
  rpc.onRequest("workspace/applyEdit", ({ edit }) => ({ applied: applied.push(edit) > 0 }));
  rpc.listen();
  running.push(async () => {
    await rpc.sendRequest("shutdown").catch(String);
    rpc.dispose();
    connection.dispose();
  });

  let version = 0;
  const seen = new Map();
  const notify = (method, name, fields, params?) => {
    seen.set(uriOf(name), published.length);
    const textDocument = { uri: uriOf(name), ...fields };
    return rpc.sendNotification(`textDocument/${method}`, { textDocument, ...params });
  };
  const ask = (method, name, params?, ...token) =>
    rpc.sendRequest(
      `textDocument/${method}`,
      { textDocument: { uri: uriOf(name) }, ...params },
      ...token,
    );
  return {
    ...{ rpc, connection, server, published, logged, registered, applied, ask },
    askAt: (method, name, line, character, params?) =>
      ask(method, name, { position: at(line, character), ...params }),
    open: (name, text) => notify("didOpen", name, { languageId: "x", version: ++version, text }),
    change: (name, ...contentChanges) =>
      notify("didChange", name, { version: ++version }, { contentChanges }),
    save: (name) => notify("didSave", name, {}),
    close: (name) => notify("didClose", name, {}),
    /** The latest diagnostics of a file, once some have come since it was last touched and they pass a test. */
    diagnostics: (name, test = (_diagnostics) => true) =>
      until(() => {
        const since = published.slice(seen.get(uriOf(name)));
        const last = since.findLast(({ uri }) => uri === uriOf(name))?.diagnostics;
        return last && test(last) && last;
      }),
    /** The server's text, once it has taken all that was sent. */
    async text(name) {
      await rpc.sendRequest("no/such/method").catch(String);
      return server.document(uriOf(name))?.text;
    },
  };
}

export async function start(parser, options?, capabilities: object = CAPABLE) {
  const client = connect(parser, options);
  const params = { processId: null, rootUri: ROOT, capabilities };
  const { capabilities: announced } = await client.rpc.sendRequest("initialize", params);
  await client.rpc.sendNotification("initialized", {});
  return { ...client, announced };
}
