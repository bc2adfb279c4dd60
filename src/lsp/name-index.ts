// What the files of a workspace need to know of each other. It holds no document, so it is small.
import type { Range } from "vscode-languageserver";
import type { NameTable } from "../editor/names/table.js";
import { rangeOf } from "./positions.js";

/** A declaration of a file's outermost scope. */
export interface Export {
  readonly file: string;
  /** Its place among the file's exports. */
  readonly index: number;
  readonly kind: string;
  readonly name: string;
  readonly range: Range;
}

/** A use that its own file does not resolve. */
export interface Import {
  readonly file: string;
  readonly kinds: readonly string[];
  readonly name: string;
  readonly range: Range;
}

export interface Summary {
  readonly exports: readonly Export[];
  readonly imports: readonly Import[];
}

export function summaryOf(file: string, names: NameTable, isShared: boolean): Summary {
  const { document } = names;
  return {
    exports: (isShared ? names.outermost : []).map((declaration, index) => {
      const { kind, name } = declaration;
      return { file, index, kind, name, range: rangeOf(document, declaration) };
    }),
    imports: names.references
      .filter(({ declaration }) => !declaration)
      .map(({ use, kinds }) => ({ file, kinds, name: use.name, range: rangeOf(document, use) })),
  };
}

type ByName<T> = Map<string, Set<T>>;

export class NameIndex {
  readonly summaries = new Map<string, Summary>();
  readonly #exports: ByName<Export> = new Map();
  readonly #imports: ByName<Import> = new Map();
  readonly #keyOf: (name: string) => string;

  constructor(keyOf: (name: string) => string) {
    this.#keyOf = keyOf;
  }

  set(file: string, summary: Summary | undefined): void {
    const old = this.summaries.get(file);
    this.#replace(this.#exports, old?.exports, summary?.exports);
    this.#replace(this.#imports, old?.imports, summary?.imports);
    if (summary) this.summaries.set(file, summary);
    else this.summaries.delete(file);
  }

  /** Of several, it is the last one in the first file, in whatever order the files were read. */
  resolve({ file, kinds, name }: Omit<Import, "range">): Export | undefined {
    let best: Export | undefined;
    for (const each of this.#exports.get(this.#keyOf(name)) ?? []) {
      if (each.file !== file && kinds.includes(each.kind) && (!best || each.file <= best.file))
        best = each;
    }
    return best;
  }

  importsNamed(name: string): Import[] {
    return [...(this.#imports.get(this.#keyOf(name)) ?? [])];
  }

  importsOf(target: Export): Import[] {
    return this.importsNamed(target.name).filter((each) => this.resolve(each) === target);
  }

  #replace<T extends { name: string }>(
    byName: ByName<T>,
    old: readonly T[] = [],
    current: readonly T[] = [],
  ): void {
    for (const each of old) {
      const key = this.#keyOf(each.name);
      const named = byName.get(key)!;
      named.delete(each);
      if (!named.size) byName.delete(key);
    }
    for (const each of current) {
      const key = this.#keyOf(each.name);
      byName.set(key, (byName.get(key) ?? new Set<T>()).add(each));
    }
  }
}
