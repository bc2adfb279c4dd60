import { Draft, type Example, type Texts } from "./draft.js";
import { didHang, forgetHang, markHang } from "./hangs.js";
import { storedTitles } from "./storage.js";

/** All the drafts. It never stores one over a version that this tab has not seen. */
export class Shelf {
  /** The drafts that the storage refused, which live only here. */
  private readonly unsaved = new Map<string, Draft>();

  constructor(readonly examples: readonly Example[]) {}

  get titles(): string[] {
    const others = [...storedTitles(), ...this.unsaved.keys()].sort((a, b) =>
      a.localeCompare(b, "en", { numeric: true }),
    );
    return [...new Set([...this.examples.map(({ title }) => title), ...others])];
  }

  get unsavedTitles(): string[] {
    return [...this.unsaved.keys()];
  }

  open(title: string): Draft {
    const example = this.examples.find((each) => each.title === title);
    return this.unsaved.get(title) ?? new Draft(title, example);
  }

  /** Makes a draft of the user's own, with a number after the title if that is taken. */
  add(wanted: string, { grammar, input }: Texts, isShared = false): Draft {
    const taken = new Set(this.titles);
    let title = wanted;
    for (let number = 2; taken.has(title); number++) title = `${wanted} ${number}`;
    const draft = Object.assign(new Draft(title), { grammar, input, isShared });
    this.store(draft);
    return draft;
  }

  /** A copy waits to be run if its original does. */
  copy(draft: Draft, title: string): Draft {
    const copy = this.add(title, draft, draft.isShared);
    if (didHang(draft.title)) markHang(copy.title);
    return copy;
  }

  /** Saves a draft or, if another tab has changed it, a copy. Gives the one that was saved. */
  save(draft: Draft): Draft {
    let saved = draft;
    if (draft.isOutdated) {
      this.forget(draft);
      saved = this.copy(draft, `${draft.title}, copy`);
    } else {
      this.store(draft);
    }
    this.retry();
    return saved;
  }

  /** Drops what only this tab has of a draft. */
  forget({ title }: Draft): void {
    this.unsaved.delete(title);
  }

  erase(draft: Draft): void {
    draft.erase();
    forgetHang(draft.title);
    this.forget(draft);
    this.retry();
  }

  private store(draft: Draft): void {
    draft.save();
    if (draft.isSaved) this.unsaved.delete(draft.title);
    else this.unsaved.set(draft.title, draft);
  }

  /** Any change may have made room. */
  private retry(): void {
    for (const draft of [...this.unsaved.values()]) if (!draft.isOutdated) this.store(draft);
  }
}
