import {
  EVERYWHERE,
  GRAIN,
  NO_OUTCOMES,
  type Outcome,
  type Outcomes,
  type Placed,
} from "../reuse/outcome.js";
import { EMPTY, merged, nextStart, outcomesAt, sifted, type Page } from "./pages.js";

/** The outcomes for one version of a text that is edited. It is immutable, and shares most with the version before. */
export class OutcomeTree implements Outcomes {
  readonly grain: number;
  readonly editable = true;
  readonly made: Outcomes["made"];
  private readonly root: Page;
  /** No outcome starts from the first of these up to the second. That answers most questions of a pass. */
  private clearFrom = 0;
  private clearTo = 0;

  private constructor({ grain, made }: Pick<Outcomes, "grain" | "made">, root: Page) {
    this.grain = grain;
    this.made = made;
    this.root = root;
  }

  static empty(grain = GRAIN): OutcomeTree {
    return new OutcomeTree({ grain, made: new WeakMap() }, EMPTY);
  }

  startingAt(at: number): readonly Outcome[] {
    if (at >= this.clearFrom && at < this.clearTo) return NO_OUTCOMES;
    this.clearFrom = at;
    this.clearTo = Math.min(nextStart(this.root, at), EVERYWHERE);
    return this.clearTo === at ? outcomesAt(this.root, at) : NO_OUTCOMES;
  }

  with(added: readonly Placed[]): this {
    return added.length ? this.withRoot(merged(this.root, added)) : this;
  }

  without(from: number, to: number): this {
    return this.withRoot(
      sifted(this.root, (start, { ahead }) => (start + ahead < from || start > to ? start : -1)),
    );
  }

  /** For the text in which `size` units stand in place of those from `from` to `to`. */
  edited(from: number, to: number, size: number): this {
    const shift = size - (to - from);
    return this.withRoot(
      sifted(this.root, (start, { ahead, behind }) =>
        start + ahead < from ? start : start - behind > to ? start + shift : -1,
      ),
    );
  }

  private withRoot(root: Page): this {
    return new OutcomeTree(this, root) as this;
  }
}
