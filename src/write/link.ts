// Turns a grammar into the closures that write it.
import { nameOf } from "../analysis/names.js";
import { readGrammar, type Grammar } from "../analysis/walk.js";
import { GrammarError } from "../core/errors.js";
import type { CoreParser } from "../core/node.js";
import { startsWord } from "../core/words.js";
import { derivedPart } from "./forwards.js";
import { givenPart } from "./kinds/given.js";
import { Obstacle, type Linker, type Part, type Write } from "./part.js";
import type { Effort } from "./records.js";
import { entryOf } from "./table.js";
import { traitsIn } from "./traits.js";
import { ANY } from "./values.js";

/** What is known of a parser with its value dropped, and with it kept. */
class ByUse<T> {
  private readonly maps = [new Map<CoreParser, T>(), new Map<CoreParser, T>()];

  of(keep: boolean): Map<CoreParser, T> {
    return this.maps[+keep]!;
  }
}

/**
 * A rule that meets itself is at first taken to be an obstacle. If it can be written even so, the
 * grammar is linked again with that known. So a rule with no way out stays an obstacle.
 */
class GrammarLinker implements Linker {
  readonly traits: Linker["traits"];
  hasGaps = false;
  private parts = new ByUse<Part | Obstacle>();
  /** The rules that are being linked, and whether each has met itself. */
  private readonly open = new ByUse<boolean>();
  /** Of the rules that meet themselves: those with a way out, and those that lost it for good. */
  private readonly verdicts = new ByUse<true | Obstacle>();
  private settled = false;

  constructor(
    private readonly grammar: Grammar,
    private readonly slots = { count: 0 },
  ) {
    this.traits = traitsIn(grammar);
  }

  link(root: CoreParser, keep: boolean): Part | Obstacle {
    for (;;) {
      this.parts = new ByUse();
      this.settled = true;
      const part = this.attempt(root, keep);
      if (this.settled) return part;
    }
  }

  slot(): number {
    return this.slots.count++;
  }

  noteGap(): void {
    this.hasGaps = true;
  }

  part(parser: CoreParser, keep: boolean): Part {
    const part = this.attempt(parser, keep);
    if (part instanceof Obstacle) throw part;
    return part;
  }

  attempt(parser: CoreParser, keep: boolean): Part | Obstacle {
    const known = this.parts.of(keep);
    if (known.has(parser)) return known.get(parser)!;
    const part = parser.node.kind === "rule" ? this.ofRule(parser, keep) : this.make(parser, keep);
    if (!this.open.of(keep).has(parser)) known.set(parser, part);
    return part;
  }

  private make(parser: CoreParser, keep: boolean): Part | Obstacle {
    const { node } = parser;
    try {
      if (!keep && node.writtenAs) return givenPart(parser, this, node.writtenAs.value);
      return entryOf(node)(parser, this, keep);
    } catch (thrown) {
      if (!(thrown instanceof Obstacle)) throw thrown;
      const { empty, jumps } = this.traits(parser);
      if (empty && !jumps && !thrown.isRecursion) return derivedPart(parser, this, keep);
      thrown.rule ??= nameOf(parser);
      return thrown;
    }
  }

  private ofRule(parser: CoreParser, keep: boolean): Part | Obstacle {
    if (this.grammar.unopened.has(parser)) return this.late(parser, keep);
    const [open, verdicts, known] = [
      this.open.of(keep),
      this.verdicts.of(keep),
      this.parts.of(keep),
    ];
    const verdict = verdicts.get(parser);
    if (verdict instanceof Obstacle) return verdict;
    if (open.has(parser)) {
      open.set(parser, true);
      if (!verdict) return new Obstacle("every way to write it leads back to it", true);
      let write: Write | undefined;
      return {
        sorts: ANY,
        write: (out, value) => (write ??= (known.get(parser) as Part).write)(out, value),
      };
    }
    open.set(parser, false);
    const part = this.make(parser, keep);
    const blocked = part instanceof Obstacle;
    if (open.get(parser) && blocked === !!verdict) {
      verdicts.set(parser, blocked ? part : true);
      this.settled = false;
    }
    open.delete(parser);
    return part;
  }

  /** In a grammar that makes new rules for ever, a rule is linked when a value first reaches it. */
  private late(parser: CoreParser, keep: boolean): Part {
    let part: Part | Obstacle | undefined;
    return {
      sorts: ANY,
      write: (out, value) => {
        const own = (part ??= new GrammarLinker(readGrammar(parser), this.slots).link(
          parser,
          keep,
        ));
        return own instanceof Obstacle
          ? out.refuse(value, () => own.message)
          : own.write(out, value);
      },
    };
  }
}

/** The marks of several characters that a grammar knows. Words are kept apart anyway. */
function marksIn({ places }: Grammar): string[] {
  const texts = [...places.keys()].flatMap(({ node }) => {
    if (node.kind === "primitive") return node.comments?.marks ?? [];
    return node.kind === "literal" && typeof node.text === "string" ? node.text : [];
  });
  return [...new Set(texts)].filter((text) => text.length > 1 && !startsWord(text));
}

export function linkGrammar(root: CoreParser): { write: Write; marks: Effort["marks"] } {
  const grammar = readGrammar(root);
  const linker = new GrammarLinker(grammar);
  const part = linker.link(root, true);
  if (part instanceof Obstacle) throw new GrammarError(part.message);
  return { write: part.write, marks: linker.hasGaps ? marksIn(grammar) : undefined };
}
