import { bomLength } from "../core/position.js";
import type { Log } from "./log.js";
import type { Workspace } from "./types.js";
import { keyOf } from "./uris.js";

/** How long work may go on before waiting requests get a turn, in milliseconds. */
export const SLICE = 10;
/** How many reads are under way at once. */
const READ_AHEAD = 16;

export interface StoredFile {
  uri: string;
  /** As an editor would show it, with no byte-order mark. Absent if it cannot be read. */
  text: string | undefined;
}

export interface Watcher {
  /** A file has come, gone or changed. */
  changed(key: string): void;
  /** All that was asked for has been read. */
  settled(): void;
}

export const pause = (): Promise<void> => new Promise((resume) => setTimeout(resume));

/** Keeps a copy of the workspace's files, which it reads in the background. */
export class StoredFiles {
  readonly files = new Map<string, StoredFile>();
  /** Is there while files are being read, and never rejects. */
  loading: Promise<void> | undefined;
  /** Whether all the files have been read at least once. */
  isComplete = false;
  readonly #workspace: Workspace;
  readonly #watcher: Watcher;
  readonly #log: Log;
  readonly #folders = new Map<string, string>();
  readonly #stale = new Set<string>();
  #mustList = false;
  #stopped = false;

  constructor(workspace: Workspace, watcher: Watcher, log: Log) {
    this.#workspace = workspace;
    this.#watcher = watcher;
    this.#log = log;
  }

  changeFolders(added: string[], removed: string[]): void {
    for (const uri of removed) this.#folders.delete(keyOf(uri));
    for (const uri of added) this.#folders.set(keyOf(uri), uri);
    this.list();
  }

  /** Looks for files that have come or gone. */
  list(): void {
    this.#mustList = true;
    this.#start();
  }

  /** Reads a file again, if it is one of the workspace's. */
  reread(key: string): void {
    // One that is not known yet may have been listed, and be on its way with its old text.
    if (!this.files.has(key) && !this.loading) return;
    this.#stale.add(key);
    this.#start();
  }

  rereadAll(): void {
    for (const key of this.files.keys()) this.#stale.add(key);
    this.list();
  }

  stop(): void {
    this.#stopped = true;
  }

  #start(): void {
    this.loading ??= this.#load();
  }

  async #load(): Promise<void> {
    await pause();
    while (!this.#stopped && (this.#mustList || this.#stale.size)) {
      const wanted = this.#mustList ? await this.#listNew() : new Map<string, string>();
      for (const key of this.#stale) {
        const file = this.files.get(key);
        if (file) wanted.set(key, file.uri);
      }
      this.#stale.clear();
      await this.#readAll([...wanted]);
    }
    this.loading = undefined;
    this.isComplete = true;
    this.#watcher.settled();
  }

  /** Drops the files that have gone, and gives the URIs of the new ones by their keys. */
  async #listNew(): Promise<Map<string, string>> {
    this.#mustList = false;
    const listed = new Map<string, string>();
    for (const folder of [...this.#folders.values()]) {
      try {
        for (const uri of await this.#workspace.list(folder)) listed.set(keyOf(uri), uri);
      } catch (thrown) {
        this.#log(`cannot list ${folder}`, thrown);
      }
    }
    for (const key of this.files.keys()) {
      if (listed.delete(key)) continue;
      this.files.delete(key);
      this.#watcher.changed(key);
    }
    return listed;
  }

  async #readAll(files: [key: string, uri: string][]): Promise<void> {
    let resumedAt = Date.now();
    for (let start = 0; start < files.length; start += READ_AHEAD) {
      const batch = files.slice(start, start + READ_AHEAD);
      const reads = batch.map(([key, uri]) => ({ key, uri, reading: this.#read(uri) }));
      for (const { key, uri, reading } of reads) {
        const text = await reading;
        if (this.#stopped) return;
        const known = this.files.get(key);
        if (known && known.text === text) continue;
        this.files.set(key, { uri, text });
        this.#watcher.changed(key);
        if (Date.now() - resumedAt < SLICE) continue;
        await pause();
        resumedAt = Date.now();
      }
    }
  }

  async #read(uri: string): Promise<string | undefined> {
    try {
      const text: unknown = await this.#workspace.read(uri);
      if (typeof text !== "string") throw new TypeError("read must give a string");
      return text.slice(bomLength(text));
    } catch (thrown) {
      this.#log(`cannot read ${uri}`, thrown);
      return undefined;
    }
  }
}
