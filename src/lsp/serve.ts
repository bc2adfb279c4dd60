import {
  ErrorCodes,
  ResponseError,
  type Connection,
  type InitializeParams,
} from "vscode-languageserver";
import { demandFunction, demandOptions } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { TEXT } from "../core/state.js";
import { toParser } from "../core/to-parser.js";
import type { ParserLike } from "../core/types.js";
import { messageOf } from "../format/message-of.js";
import { capabilitiesFor } from "./capabilities.js";
import { addFeatures } from "./features.js";
import { logTo } from "./log.js";
import { Project } from "./project.js";
import { Publisher } from "./publisher.js";
import { refusal, Request } from "./request.js";
import type { LanguageServer, ServeOptions } from "./types.js";
import { keyOf } from "./uris.js";
import { filesChanged, fileTouched, startWatching } from "./watching.js";

function checkOptions(options: ServeOptions): void {
  demandOptions(options, "serve");
  const { validate, workspace, builtins } = options;
  if (validate) demandFunction(validate, "serve's validate");
  if (workspace) {
    demandFunction(workspace.list, "serve's workspace.list");
    demandFunction(workspace.read, "serve's workspace.read");
  }
  const lists = Object.values(builtins ?? {});
  demand(lists.every(Array.isArray), "serve needs an array of names for each kind of builtins");
}

/**
 * Makes a connection answer as the language server of a grammar of text. Call its `listen()` next.
 *
 * @example
 * import type { Connection } from "vscode-languageserver";
 *
 * function start(connection: Connection) {
 *   serve(connection, integer().pipe(sepBy(",")));
 *   connection.listen();
 * }
 */
export function serve(
  connection: Connection,
  parser: ParserLike,
  options: ServeOptions = {},
): LanguageServer {
  if (typeof connection?.onInitialize !== "function")
    throw new TypeError("serve needs a connection of vscode-languageserver");
  const grammar = toParser(parser);
  if (grammar.reads & ~TEXT) throw new TypeError("serve needs a parser of text");
  checkOptions(options);
  const log = logTo(connection);
  const project = new Project(grammar, options, log);
  const { stored } = project;
  let session: { params: InitializeParams; publisher: Publisher } | undefined;
  let isShutDown = false;

  connection.onInitialize((params) => {
    if (session) throw new ResponseError(ErrorCodes.InvalidRequest, "the server is initialized");
    const publisher = new Publisher(connection, project, params.capabilities, log);
    project.onChange = (key) => publisher.changed(key);
    session = { params, publisher };
    return { capabilities: capabilitiesFor(project, params.capabilities) };
  });
  connection.onShutdown(() => {
    isShutDown = true;
    session?.publisher.stop();
    stored?.stop();
  });

  /** A notification has no answer, so what goes wrong in it is logged. Out of its time, it is dropped. */
  const heed =
    <Params>(handler: (params: Params) => void) =>
    (params: Params): void => {
      try {
        if (session && !isShutDown) handler(params);
      } catch (thrown) {
        log("cannot follow a notification", thrown);
      }
    };
  connection.onInitialized(
    heed(() => stored && startWatching(connection, stored, session!.params, log)),
  );
  connection.onDidChangeWatchedFiles(
    heed(({ changes }) => stored && filesChanged(stored, changes)),
  );
  connection.onDidOpenTextDocument(
    heed(({ textDocument }) => {
      project.didOpen(textDocument);
      if (stored) fileTouched(stored, textDocument.uri);
    }),
  );
  connection.onDidChangeTextDocument(
    heed(({ textDocument: { uri, version }, contentChanges }) =>
      project.didChange(uri, version, contentChanges),
    ),
  );
  connection.onDidSaveTextDocument(
    heed(({ textDocument }) => stored && fileTouched(stored, textDocument.uri)),
  );
  connection.onDidCloseTextDocument(heed(({ textDocument }) => project.didClose(textDocument.uri)));

  addFeatures(connection, (handler) => async (params, token) => {
    if (!session)
      throw new ResponseError(ErrorCodes.ServerNotInitialized, "the server is not initialized");
    if (isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, "the server has shut down");
    try {
      return await handler(new Request(project, session.params.capabilities, token), params);
    } catch (thrown) {
      if (thrown instanceof ResponseError) throw thrown;
      log("cannot answer a request", thrown);
      throw refusal(messageOf(thrown));
    }
  });

  return {
    document(uri) {
      const file = project.open.get(keyOf(uri));
      return file?.failure ? undefined : file?.document;
    },
  };
}
