import type { ClientCapabilities, Connection, Diagnostic } from "vscode-languageserver";
import { isPromise } from "../core/arguments.js";
import type { SyntaxDocument } from "../editor/index.js";
import { messageOf } from "../format/message-of.js";
import { diagnosticOf, diagnosticOfProblem, failureOf, unresolvedIn } from "./diagnostics.js";
import { type Log } from "./log.js";
import type { Project, Source } from "./project.js";
import type { Problem } from "./types.js";

/** Diagnostics wait this many milliseconds after a change, so that the request that follows a key goes first. */
const DELAY = 50;

/** Sends the diagnostics of open files. */
export class Publisher {
  readonly #connection: Connection;
  readonly #project: Project;
  readonly #client: ClientCapabilities;
  readonly #log: Log;
  readonly #due = new Set<string>();
  /** What `validate` has said of each version; it is asked once. */
  readonly #validated = new WeakMap<SyntaxDocument, Diagnostic[]>();
  /** The last message about each file. */
  readonly #sent = new Map<string, { uri: string; json: string }>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #stopped = false;

  constructor(connection: Connection, project: Project, client: ClientCapabilities, log: Log) {
    this.#connection = connection;
    this.#project = project;
    this.#client = client;
    this.#log = log;
  }

  /** Takes note of a change to a file, or without a key, to the workspace. */
  changed(key?: string): void {
    const { open, stored, options } = this.#project;
    if (key !== undefined) {
      this.#due.add(key);
      // The editor has moved its marks with the text, so even the same ones must be sent again.
      const shown = this.#sent.get(key);
      if (shown) shown.json = "";
    }
    if (stored && options.reportUnresolved) for (const each of open.keys()) this.#due.add(each);
    this.#timer ??= setTimeout(() => this.#flush(), DELAY);
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  #flush(): void {
    this.#timer = undefined;
    if (this.#stopped) return;
    for (const key of this.#due) {
      const file = this.#project.open.get(key);
      const shown = this.#sent.get(key);
      if (file) this.#send(key, file.uri, this.#diagnosticsOf(key, file.uri), file.version);
      else if (shown) {
        this.#send(key, shown.uri, []);
        this.#sent.delete(key);
      }
    }
    this.#due.clear();
  }

  #diagnosticsOf(key: string, uri: string): Diagnostic[] {
    const project = this.#project;
    try {
      const source = project.source(key)!;
      const { errors, warnings } = source.document;
      // Until the workspace has been read once, any name may yet be found.
      const mayResolve = project.stored?.isComplete ?? true;
      return [
        ...[...errors, ...warnings].map((each) => diagnosticOf(source, each, this.#client)),
        ...(project.options.reportUnresolved && mayResolve ? unresolvedIn(project, source) : []),
        ...this.#validate(source),
      ];
    } catch (thrown) {
      this.#log(`the grammar threw on ${uri}`, thrown);
      return [failureOf(messageOf(thrown))];
    }
  }

  /** What `validate` has said so far. If it answers later, the file is published again. */
  #validate({ key, uri, document }: Source): Diagnostic[] {
    const { options, open } = this.#project;
    if (options.validate && !this.#validated.has(document)) {
      this.#validated.set(document, []);
      const keep = (problems: readonly Problem[]): void => {
        const found = problems.map((each) => diagnosticOfProblem(document, each));
        this.#validated.set(document, found);
      };
      const keepLate = (problems: readonly Problem[]): void => {
        if (open.get(key)?.document !== document) return;
        keep(problems);
        this.changed(key);
      };
      const fail = (thrown: unknown): void => this.#log(`validate failed on ${uri}`, thrown);
      try {
        const answer = options.validate(document, uri);
        if (isPromise(answer)) Promise.resolve(answer).then(keepLate).catch(fail);
        else keep(answer as readonly Problem[]);
      } catch (thrown) {
        fail(thrown);
      }
    }
    return this.#validated.get(document) ?? [];
  }

  #send(key: string, uri: string, diagnostics: Diagnostic[], version?: number): void {
    const json = JSON.stringify(diagnostics);
    if (this.#sent.get(key)?.json === json) return;
    this.#sent.set(key, { uri, json });
    const versioned = this.#client.textDocument?.publishDiagnostics?.versionSupport;
    const params = { uri, diagnostics, ...(versioned && version !== undefined && { version }) };
    const send = async (): Promise<void> => this.#connection.sendDiagnostics(params);
    send().catch((thrown: unknown) => this.#log("cannot send diagnostics", thrown));
  }
}
