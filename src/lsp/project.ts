import type { TextDocumentContentChangeEvent, TextDocumentItem } from "vscode-languageserver";
import { meaningOf } from "../analysis/table.js";
import { parsersOf } from "../analysis/walk.js";
import type { CoreParser } from "../core/node.js";
import type { ParserLike } from "../core/types.js";
import { openDocument, type SyntaxDocument } from "../editor/index.js";
import { nameTableOf } from "../editor/names/names-of.js";
import type { NameTable } from "../editor/names/table.js";
import type { Log } from "./log.js";
import { NameIndex, summaryOf } from "./name-index.js";
import { OpenFile, type Open } from "./open-file.js";
import type { ServeOptions } from "./types.js";
import { keyOf } from "./uris.js";
import { StoredFiles } from "./workspace.js";

/** One version of a file, open or not. */
export interface Source {
  readonly key: string;
  readonly uri: string;
  /** `null` if it is not open. */
  readonly version: number | null;
  readonly document: SyntaxDocument;
}

/** A part that is made at run time cannot be looked into, so it may have some. */
function mayHaveNames(grammar: CoreParser): boolean {
  return parsersOf(grammar).some((part) =>
    ["declares", "refers", "dynamic"].includes(meaningOf(part).type),
  );
}

/** All the files that a server knows, by the keys of their URIs. An open file hides the stored one. */
export class Project {
  readonly options: ServeOptions;
  readonly hasNames: boolean;
  readonly open = new Map<string, OpenFile>();
  /** Absent without a workspace, or without names for its files to share. */
  readonly stored: StoredFiles | undefined;
  /** Counts the changes, so that work that takes turns can tell that it is out of date. */
  revision = 0;
  /** Is told of a change to an open file, or without a key, that the workspace has been read. */
  onChange: (key?: string) => void = () => {};
  readonly #parse: Open;
  readonly #log: Log;
  readonly #index: NameIndex;
  /** The files whose summaries are out of date. A key in one file must not pay for all its names. */
  readonly #unindexed = new Set<string>();

  constructor(grammar: CoreParser, options: ServeOptions, log: Log) {
    this.options = options;
    this.hasNames = mayHaveNames(grammar);
    this.#log = log;
    this.#parse = (text, source) =>
      openDocument(grammar as unknown as ParserLike, text, { source, ignoreRecover: true });
    this.#index = new NameIndex((name) => this.nameKeyOf(name));
    const watcher = {
      changed: (key: string): void => {
        this.revision++;
        if (this.open.has(key)) this.#unindexed.add(key);
        else this.#summarise(key);
      },
      settled: () => this.onChange(),
    };
    if (options.workspace && this.hasNames)
      this.stored = new StoredFiles(options.workspace, watcher, log);
  }

  didOpen({ uri, version, text }: TextDocumentItem): void {
    const key = keyOf(uri);
    this.open.set(key, new OpenFile(this.#parse, uri, version, text));
    this.#changed(key);
  }

  didChange(uri: string, version: number, changes: TextDocumentContentChangeEvent[]): void {
    const key = keyOf(uri);
    const file = this.open.get(key);
    if (!file) throw new Error(`${uri} is not open`);
    file.change(version, changes);
    this.#changed(key);
  }

  didClose(uri: string): void {
    const key = keyOf(uri);
    this.open.delete(key);
    this.stored?.reread(key);
    this.#changed(key);
  }

  /** A file that is not open is parsed anew. It throws if a callback of the grammar does. */
  source(key: string): Source | undefined {
    const file = this.open.get(key);
    if (file?.failure) throw file.failure.thrown;
    if (file) return { key, uri: file.uri, version: file.version, document: file.document };
    const stored = this.stored?.files.get(key);
    if (stored?.text === undefined) return undefined;
    return { key, uri: stored.uri, version: null, document: this.#parse(stored.text, stored.uri) };
  }

  uriOf(key: string): string {
    return (this.open.get(key) ?? this.stored!.files.get(key)!).uri;
  }

  names(document: SyntaxDocument): NameTable {
    return nameTableOf(document, { ignoreCase: this.options.ignoreCase });
  }

  nameKeyOf(name: string): string {
    return this.options.ignoreCase ? name.toLowerCase() : name;
  }

  /** Whether other files see its declarations. An open file from elsewhere only sees theirs. */
  isShared(key: string): boolean {
    return !!this.stored?.files.has(key);
  }

  /** The index, up to date for every file but `except`. Without a workspace it is empty. */
  index(except?: string): NameIndex {
    for (const key of this.#unindexed) if (key !== except) this.#summarise(key);
    return this.#index;
  }

  #changed(key: string): void {
    this.revision++;
    if (this.stored) this.#unindexed.add(key);
    this.onChange(key);
  }

  #summarise(key: string): void {
    this.#unindexed.delete(key);
    this.#index.set(key, undefined);
    try {
      const source = this.source(key);
      if (source)
        this.#index.set(key, summaryOf(key, this.names(source.document), this.isShared(key)));
    } catch (thrown) {
      this.#log(`the grammar threw on ${this.uriOf(key)}`, thrown);
    }
  }
}
