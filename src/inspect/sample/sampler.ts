import { labelOf, nameOf } from "../../analysis/names.js";
import { isLeaf } from "../../analysis/structure.js";
import type { CoreParser, Node, PrimitiveNode } from "../../core/node.js";
import { isStackOverflow } from "../../core/stack.js";
import type { Alphabet } from "./characters.js";
import { append, read, type Draft } from "./draft.js";
import type { Excerpts } from "./examples.js";
import { heights } from "./height.js";
import { samplingOf } from "./kinds.js";
import { writeLeaf } from "./leaves.js";
import { patternSampler, type PatternSampler } from "./pattern.js";
import type { Random } from "./random.js";
import type { Route, Drafting } from "./drafting.js";

/** Why the writing of a parser failed. */
export interface Setback {
  readonly rule: string | undefined;
  /** The innermost label within that rule. */
  readonly label?: string | undefined;
  readonly reason: () => string;
}

// The bounds of one attempt at one input.
const MAX_STEPS = 100_000;
const MAX_RETRIES = 300;
const MAX_MADE_DEPTH = 40;
const MAX_DETOURS = 8;
/** What a `chain` makes has no known height, so a sound way can look like many detours. */
const MAX_PATIENT_DETOURS = 64;

/** What these write next depends on chance in what they wrote first, so a failure is not final. */
function isDynamic({ kind }: Node): boolean {
  return ["dynamic", "counted", "dispatch", "region"].includes(kind);
}

/**
 * Writes random input by following a grammar. Ordered choice, greed and callbacks can all make a
 * parser refuse such text, so parts are checked as they are written, where a retry is cheap.
 */
export class Sampler implements Drafting {
  readonly pattern: PatternSampler;
  readonly alphabets = new WeakMap<Node, Alphabet>();
  /** The first parser of the enclosing `reparse`, where that turns text into items. */
  tokenizer: CoreParser | undefined;
  /** How many parsers made at run time are being written. */
  madeDepth = 0;
  /** How often optional space is drawn from its whole pattern. */
  wildSpace = 0;
  setback: Setback | undefined;

  /** The failures met in this attempt. */
  retries = 0;

  private readonly heightOf = heights();
  private readonly likes = new WeakMap<Node, RegExp>();
  /** For each alternative, its failures since it was last written; it is not there if it has none. */
  private readonly failures = new WeakMap<CoreParser, number>();
  private rule: string | undefined;
  private label: string | undefined;
  private steps = 0;
  /** The height of the innermost rule that was entered while `brief`. */
  private height = Infinity;
  /**
   * How many of the open rules were no lower than the one around them. The shortest way has none,
   * but a check may refuse it at every level.
   */
  private detours = 0;

  private size = 0;
  private patient = false;
  private checking = true;

  constructor(
    readonly random: Random,
    private readonly excerpts?: Excerpts,
  ) {
    this.pattern = patternSampler(random);
  }

  /** Begins an input. Later attempts at one allow more, in case the grammar needs it. */
  begin(attempt: number): void {
    this.steps = this.retries = this.madeDepth = this.detours = 0;
    this.height = Infinity;
    this.setback = this.rule = this.label = this.tokenizer = undefined;
    this.size = 10 + this.random.below(this.random.below(500 / (1 + attempt / 4)));
    this.wildSpace = this.random.chance(0.3) ? 0.2 : 0;
    this.patient = attempt >= 20 && attempt % 2 === 0;
    // A part can be right in its place and yet fail alone, as `not(eof())` does.
    this.checking = attempt % 4 !== 3;
  }

  /** Lets what comes next be as long as a new input, whatever has been tried for this one. */
  protected renew(): void {
    this.steps = this.retries = 0;
  }

  /** The input is long enough, and should be finished in the shortest way. */
  get brief(): boolean {
    return this.steps > this.size;
  }

  get exhausted(): boolean {
    return this.steps > MAX_STEPS || this.retries > MAX_RETRIES;
  }

  /** The most rounds to write for a count. One that was read from the input is kept small. */
  get maxCount(): number {
    return this.patient || !this.madeDepth ? MAX_STEPS : this.brief ? 4 : 32;
  }

  likeOf(node: PrimitiveNode): RegExp {
    if (!this.likes.has(node)) this.likes.set(node, node.like!());
    return this.likes.get(node)!;
  }

  stop(reason: () => string): undefined {
    this.setback = { rule: this.rule, label: this.label, reason };
    this.retries++;
    return undefined;
  }

  take(draft: Draft, choice: CoreParser, option: CoreParser): Draft {
    return { ...draft, taken: { choice, option, earlier: draft.taken } };
  }

  note(option: CoreParser, written: boolean): void {
    this.failures.set(option, written ? 0 : (this.failures.get(option) ?? 0) + 1);
  }

  /** The alternatives that can end, in the order to try them. */
  inOrder(options: readonly CoreParser[], route: Route): CoreParser[] {
    const rank = (option: CoreParser): number => {
      if (option === route[0]) return -1;
      // One that is there only to give a better error message fails every time.
      const hopeless = (this.failures.get(option) ?? 0) > 3;
      return (hopeless ? 1000 : 0) + (this.brief ? this.heightOf(option) : 0);
    };
    return this.random
      .shuffled(options.filter((option) => this.heightOf(option) < Infinity))
      .sort((a, b) => rank(a) - rank(b));
  }

  /** The same as `write`, for a whole input. A grammar may nest deeper than the stack allows. */
  writeWhole(root: CoreParser, draft: Draft, route: Route): Draft | undefined {
    try {
      return this.write(root, draft, route);
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      return this.stop(() => "it is nested too deeply");
    }
  }

  /** Adds to a draft something that the parser accepts there. */
  write(parser: CoreParser, draft: Draft, route: Route = []): Draft | undefined {
    if (this.exhausted) return undefined;
    if (++this.steps > MAX_STEPS || this.madeDepth > MAX_MADE_DEPTH) {
      return this.stop(() => "it does not end");
    }
    const { rule, label, retries, height, detours } = this;
    const name = nameOf(parser);
    this.rule = name ?? rule;
    this.label = name === undefined ? (labelOf(parser)?.[0] ?? label) : undefined;
    const written = this.writeChecked(parser, draft, route[0] === parser ? route.slice(1) : []);
    this.rule = rule;
    this.label = label;
    this.height = height;
    this.detours = detours;
    return written ?? this.borrow(parser, draft, retries);
  }

  /** Falls back on what the parser read in the user's examples. */
  private borrow(parser: CoreParser, draft: Draft, retries: number): Draft | undefined {
    for (const excerpt of this.random.shuffled(this.excerpts?.get(parser) ?? [])) {
      const written = append(draft, excerpt);
      const reading = read(parser, draft, written);
      if (!reading.ok || reading.end !== written.out.length) continue;
      this.retries = retries;
      return { ...written, trail: reading.trail };
    }
    return undefined;
  }

  /** Whether a rule can still bring the input to an end. `write` takes back what this notes. */
  private enterBriefly(rule: CoreParser): boolean {
    const height = this.heightOf(rule);
    if (height >= this.height) this.detours++;
    this.height = height;
    const isLost = this.detours > (this.patient ? MAX_PATIENT_DETOURS : MAX_DETOURS);
    if (height < Infinity && !isLost) return true;
    // What forced the detours is to blame for them.
    if (isLost && this.setback) this.retries++;
    else this.stop(() => "every way through it fails or leads back to it");
    return false;
  }

  /** Whether a part is read back as soon as it is written, where its kind asks for that. */
  protected isChecked(_node: Node): boolean {
    return this.checking;
  }

  /** How often a part is written again when it refuses its own text; 0 if it is not read back. */
  protected triesFor(node: Node, _route: Route): number {
    return this.isChecked(node) || isDynamic(node) ? samplingOf(node).tries(node) : 0;
  }

  private writeChecked(parser: CoreParser, draft: Draft, route: Route): Draft | undefined {
    const { node } = parser;
    if (node.kind === "rule" && this.brief && !this.enterBriefly(parser)) return undefined;
    const tries = this.triesFor(node, route);
    if (!tries) return this.writeParts(parser, draft, route);
    for (let count = 0; count < tries && !this.exhausted; count++) {
      const written = this.writeParts(parser, draft, route);
      if (!written && !isDynamic(node)) break;
      if (!written) continue;
      const reading = read(parser, draft, written);
      if (reading.ok && reading.end === written.out.length) {
        return { ...written, trail: reading.trail };
      }
      this.stop(reading.ok ? () => "it reads only the start of what was written" : reading.reason);
    }
    return undefined;
  }

  private writeParts(parser: CoreParser, draft: Draft, route: Route): Draft | undefined {
    const write = (): Draft | undefined =>
      samplingOf(parser.node).write(this, parser, draft, route);
    return isLeaf(parser) ? writeLeaf(this, parser, draft, write) : write();
  }
}
