import {
  GRAIN,
  NO_OUTCOMES,
  replaces,
  type Outcome,
  type Outcomes,
  type Placed,
} from "./outcome.js";

interface Entry {
  outcomes: Outcome[];
  /** How many of the forgotten stretches have been taken out of it. */
  checked: number;
}

/** The outcomes for an input that is fixed or only grows, so that their starts never move. It changes in place. */
export class OutcomeMap implements Outcomes {
  readonly grain: number;
  readonly editable = false;
  readonly made: Outcomes["made"] = new WeakMap();
  readonly #entries = new Map<number, Entry>();
  #lastStart = -1;
  /** An entry catches up with these when it is next read, so forgetting costs the same however much is known. */
  readonly #forgotten: (readonly [from: number, to: number])[] = [];
  /** The entries that have an outcome shorter than the grain. */
  #withBrief: Entry[] = [];

  constructor(grain = GRAIN) {
    this.grain = grain;
  }

  startingAt(at: number): readonly Outcome[] {
    return (at <= this.#lastStart && this.#entryAt(at)?.outcomes) || NO_OUTCOMES;
  }

  /** A brief outcome lasts only while each pass gives it again, since it holds on to a value. */
  with(added: readonly Placed[]): this {
    const { grain } = this;
    const entries = this.#entries;
    for (const entry of this.#withBrief)
      entry.outcomes = entry.outcomes.filter(({ length }) => length >= grain);
    this.#withBrief = [];
    for (const { start, outcome } of added) {
      const entry = this.#entryAt(start) ?? { outcomes: [], checked: this.#forgotten.length };
      entry.outcomes = [...entry.outcomes.filter((older) => !replaces(outcome, older)), outcome];
      entries.set(start, entry);
      if (outcome.length < grain) this.#withBrief.push(entry);
      this.#lastStart = Math.max(this.#lastStart, start);
    }
    return this;
  }

  without(from: number, to: number): this {
    this.#forgotten.push([from, to]);
    return this;
  }

  #entryAt(at: number): Entry | undefined {
    const entry = this.#entries.get(at);
    while (entry && entry.checked < this.#forgotten.length) {
      const [from, to] = this.#forgotten[entry.checked++]!;
      entry.outcomes = entry.outcomes.filter(({ ahead }) => at + ahead < from || at > to);
    }
    return entry;
  }
}
