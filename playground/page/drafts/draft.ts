import { read, write } from "./storage.js";

export interface Texts {
  grammar: string;
  input: string;
}

export interface Example extends Texts {
  title: string;
  /** Whether it is only a start for the user's own grammar. */
  isOwn?: boolean;
}

const PARTS = ["grammar", "input"] as const;

/** One entry of the list: an example as the user has changed it, or a grammar of their own. */
export class Draft implements Texts {
  grammar: string;
  input: string;
  /** Whether it came in a link, and the user has not yet asked to run it. */
  isShared: boolean;
  /** What the storage held when this tab last read or wrote it. */
  private readonly seen: Record<keyof Texts, string | undefined>;

  constructor(
    readonly title: string,
    readonly example?: Example,
  ) {
    this.seen = { grammar: read(`${title}/grammar`), input: read(`${title}/input`) };
    this.grammar = this.seen.grammar ?? example?.grammar ?? "";
    this.input = this.seen.input ?? example?.input ?? "";
    this.isShared = read(`${title}/shared`) !== undefined;
  }

  private toStore(part: keyof Texts): string | undefined {
    return this[part] === this.example?.[part] ? undefined : this[part];
  }

  get isEdited(): boolean {
    return PARTS.some((part) => this.toStore(part) !== undefined);
  }

  get isSaved(): boolean {
    return PARTS.every((part) => this.toStore(part) === this.seen[part]);
  }

  /** Whether another tab has changed it, so that saving would overwrite what this one never saw. */
  get isOutdated(): boolean {
    return PARTS.some((part) => read(`${this.title}/${part}`) !== this.seen[part]);
  }

  /** The last grammar that had no mistake. */
  get good(): string | undefined {
    return read(`${this.title}/good`) ?? this.example?.grammar;
  }

  set good(source: string | undefined) {
    write(`${this.title}/good`, source === this.example?.grammar ? undefined : source);
  }

  save(): void {
    // Stored without its mark, a stranger's grammar would run at the next visit.
    if (this.isShared && !write(`${this.title}/shared`, "yes")) return;
    for (const part of PARTS) {
      const text = this.toStore(part);
      if (text !== this.seen[part] && write(`${this.title}/${part}`, text)) this.seen[part] = text;
    }
  }

  trust(): void {
    this.isShared = false;
    write(`${this.title}/shared`, undefined);
  }

  erase(): void {
    for (const key of [...PARTS, "good", "shared"]) write(`${this.title}/${key}`, undefined);
  }
}
