import type { Abilities } from "./abilities.js";
import type { Conversion, Spelling, Units } from "./inverses.js";
import type { Failure, LeafRun, Run, State } from "./state.js";
import type { Parser } from "./types.js";

/**
 * A parser as the library sees it. Its type is assignable to every `Parser`, so a public signature
 * gives it its exact type without a cast.
 */
export interface CoreParser<N extends Node = Node> extends Parser<never, unknown> {
  /** What it is, for the compiler and the tools. */
  readonly node: N;
  readonly run: Run;
  /** Made `run` from `node`. `define({ ...node, children }, link)` is this parser on other parts. */
  readonly link: (node: never) => Run;
  /** The kinds of input that it is known to need, as bits; 0 for any. Rules are not looked into. */
  readonly reads: number;
}

export interface NodeBase {
  readonly children: readonly CoreParser[];
  /** The kind of input that this node itself needs, in place of what its children need. */
  readonly reads?: number;
  /** Set by `writtenAs`: what to write where its value is dropped. */
  readonly writtenAs?: { readonly value: unknown };
}

/** Exact text or bytes. With empty `text` it is `succeed`, on any input. */
export interface LiteralNode extends NodeBase {
  readonly kind: "literal";
  readonly text: string | Uint8Array;
  readonly value: unknown;
  readonly failure: Failure;
  /** Sticky. Matches in place of `text`, to ignore case. */
  readonly regexp?: RegExp | undefined;
  /** Sticky. Must not match after the text: this is a keyword. */
  readonly boundary?: RegExp | undefined;
}

export interface PatternNode extends NodeBase {
  readonly kind: "pattern";
  /** A sticky copy of the user's pattern. */
  readonly regexp: RegExp;
  /** The group to yield, or `true` for the whole `RegExpExecArray`. */
  readonly group?: number | string | true | undefined;
  readonly failure: Failure;
}

/** One code point, byte or item that passes a test. */
export interface UnitNode extends NodeBase {
  readonly kind: "unit";
  readonly test: (unit: never) => unknown;
  readonly failure: Failure;
  /** A unit that passes, where one is known. */
  readonly example?: unknown;
  /** For `token(kind)`: the lexer's rule, which lets the tools turn a token back into text. */
  readonly token?: {
    readonly kind: string;
    readonly rule: CoreParser;
    /** Whether the lexer reads it only after another token has changed its mode. */
    readonly modal: boolean;
  };
}

/** Any other leaf. It runs through its closure, and reads by the rules of `input.ts`. */
export interface PrimitiveNode extends NodeBase {
  readonly kind: "primitive";
  /** Its public function's name, to show to people. Nothing may depend on it. */
  readonly name: string;
  /** All that it may do; anything, if this is absent. */
  readonly can?: Abilities;
  /** `"end"` matches only at the end of the input. `"space"` skips optional space, as `like` says. */
  readonly role?: "end" | "space";
  /** For space: it does what `plain` does, unless a comment follows that: one of `marks`, or a match of `pattern`. */
  readonly comments?: {
    readonly plain: CoreParser;
    readonly marks: readonly string[];
    readonly pattern: RegExp | undefined;
  };
  /** For space: where each comment starts and ends, in a text that it has matched. */
  readonly commentsIn?: (text: string) => (readonly [number, number])[];
  /** What opens and what closes its strings or comments, for `repair`. */
  readonly delimiters?: readonly [open: string, close: string] | undefined;
  /** What a diagram calls its text, where `name` would not do. */
  readonly noun?: string;
  /** It cannot tell the monitor how far it looked, so a stream refuses it. */
  readonly needsWholeInput?: boolean;
  /** A pattern for what it typically reads, one character a byte in binary input. */
  readonly like?: () => RegExp;
  /** All that it does, if that is to read a known number of units. */
  readonly sized?: { readonly read: CountedRun; readonly size: number; readonly units: Units };
  /** How its value is spelt. Without this or `sized`, a leaf that reads cannot be written. */
  readonly spelling?: Spelling;
  /** All that it does, if that is to yield the value of a variable. */
  readonly gets?: { readonly initial: unknown };
  /** Its place, and not the input, decides how much of such a text it reads. */
  readonly decidesLength?: boolean;
}

export interface SequenceNode extends NodeBase {
  readonly kind: "sequence";
  /** For each child, whether its value is kept. */
  readonly kept: readonly boolean[];
  /** The kept values give the one value, a tuple, or an object with these keys. */
  readonly shape: "single" | "tuple" | readonly string[];
  /** Made by `lexeme`: the children are a token and the space after it. */
  readonly lexeme?: boolean;
  /** Made by `between`: the children are the opener, the parser and the closer. */
  readonly enclosing?: boolean;
}

export interface ChoiceNode extends NodeBase {
  readonly kind: "choice";
}

/**
 * Lets a loop pass over rounds that are known, where no value is wanted. The loop calls it between
 * two rounds, at `state.end`, with all that it remembers of the earlier ones as one number. It may
 * move `state.end` on, and gives that number as it stands there. With `max`, the number is a count of
 * rounds, which will not pass that.
 */
export type SkipRounds = (state: State, progress: number, max?: number) => number;

/** A node that runs its parts round after round. */
export interface LoopBase extends NodeBase {
  /** Only a copy that reuses outcomes has this. */
  readonly skip?: SkipRounds;
}

/** Repeats its first child. A second child is the separator, or with `until` the terminator. */
export interface RepeatNode extends LoopBase {
  readonly kind: "repeat";
  readonly min: number;
  readonly max: number;
  /** Made by `times`, whose count may come from the input, so its empty rounds have a budget. */
  readonly exact?: boolean;
  readonly trailing?: boolean | undefined;
  readonly keepSeparators?: boolean | undefined;
  readonly until?: boolean;
  readonly fold?: {
    readonly initial: () => unknown;
    readonly step: (total: never, item: never) => unknown;
  };
}

/** Changes its child's value. */
export type TransformNode = NodeBase & {
  readonly kind: "transform";
  /** For a span or text: it ends before the space that a `lexeme` skipped last. */
  readonly trim?: boolean | undefined;
  /** What `fn` does, where that can be undone. */
  readonly does?: Conversion;
} & (
    | { readonly mode: "map" | "spread" | "span" | "offsets"; readonly fn: Callback }
    | { readonly mode: "constant"; readonly value: unknown; readonly fn?: undefined }
    | { readonly mode: "text"; readonly fn?: undefined }
    | CheckMode
    | WarnMode
  );

/** `fn(value, reject)` gives the new value or a rejection. */
export interface CheckMode {
  readonly mode: "check";
  readonly fn: Callback;
  /** Set by `integer`: the child reads a sign and digits of this base, and `fn` gives their value if it is safe. */
  readonly base?: number;
  /** These two come with the node, because the ESM and CommonJS builds each have their own. */
  readonly reject: Callback;
  /** Acts on what `fn` gave for `value`. `furthest` and `failure` are from before the child ran. */
  readonly settle: (
    state: State,
    value: unknown,
    result: unknown,
    at: number,
    furthest: number,
    failure: Failure,
  ) => void;
}

/** `fn(value)` gives the reason for a warning, or `undefined`. The value stays as it is. */
export interface WarnMode {
  readonly mode: "warn";
  readonly fn: Callback;
  /** Puts the warning on the trail, for the text from `at` to `state.end`. */
  readonly note: (state: State, reason: unknown, at: number) => void;
}

export type Callback = (...values: unknown[]) => unknown;

export interface LookNode extends NodeBase {
  readonly kind: "look";
  /** Present for `not`. */
  readonly failure?: Failure;
}

/** What `scope`, `declares` or `refers` says of some text. The title is for traces. */
export type NameMark = { readonly title: string } & (
  | { readonly type: "scope" }
  | { readonly type: "refers"; readonly kinds: readonly string[] }
  | {
      readonly type: "declares";
      readonly kind: string;
      readonly visible: "scope" | "after" | "afterRule";
      readonly as: string | undefined;
    }
);

/** Changes only how its child is reported. It has one of the five fields. */
export interface AnnotationNode extends NodeBase {
  readonly kind: "annotation";
  /** Expects nothing, for `hidden`. */
  readonly label?: Failure;
  /** The label was written around this parser, and stands here too so that errors use it. */
  readonly inherited?: boolean;
  readonly context?: string;
  readonly name?: string;
  readonly style?: string;
  readonly mark?: NameMark;
}

export interface CommitNode extends NodeBase {
  readonly kind: "commit";
  readonly mode: "required" | "commitIfConsumed" | "attempt";
}

/** `lazy`, or a rule of a language. It has no children: `target` gives its body. */
export interface RuleNode extends NodeBase {
  readonly kind: "rule";
  readonly name: string | undefined;
  readonly target: () => CoreParser;
  /** 0, or one more than that of the rule whose body was being made when this one was. */
  readonly generation: number;
}

/** Runs parsers that are made at run time. Each of them passes through `adopt` first. */
export interface DynamicNode extends NodeBase {
  readonly kind: "dynamic";
  /** `chain` has one child, which runs first; `generate` has none. */
  readonly mode: "chain" | "generate";
  readonly fn: Callback;
  readonly adopt: (made: unknown) => CoreParser;
}

/** Like a `Run`, for a parser that is told how many units or items to read. */
export type CountedRun = (state: State, at: number, count: number, keep: boolean) => unknown;

/** Runs code of its own around its one child, and ends where and as that does. */
export interface WrapperNode extends NodeBase {
  readonly kind: "wrapper";
  /** Its public function's name, to show to people. Nothing may depend on it. */
  readonly name: string;
  /** What it may do besides what its child does; anything, if this is absent. */
  readonly can?: Abilities;
  /** It changes only how fast its child runs, so whoever copies or compiles it may leave it out. */
  readonly transparent?: boolean;
  /** It acts only after a failed run, by parsing again. So a copy leaves it out, and a stream refuses it. */
  readonly reruns?: boolean;
  /** It asks for its child's value even where nobody wants its own. */
  readonly needsValue?: boolean;
  /** A leaf that sets variables for the child, and which `link` runs first. */
  readonly setUp?: CoreParser;
  /** The variable that `setUp` sets, which gets its old value back afterwards. */
  readonly variable?: { readonly initial: unknown };
  /** The pointers inside it count from its start. */
  readonly anchors?: boolean;
}

/** The kinds that read the input themselves, and so are given a `LeafState`. */
export interface LeafKinds {
  literal: LiteralNode;
  pattern: PatternNode;
  unit: UnitNode;
  primitive: PrimitiveNode;
}

/** The kinds of node, by name. A feature adds its own, from the file that defines it. */
export interface Kinds extends LeafKinds {
  sequence: SequenceNode;
  choice: ChoiceNode;
  repeat: RepeatNode;

  transform: TransformNode;
  look: LookNode;
  annotation: AnnotationNode;
  commit: CommitNode;
  rule: RuleNode;
  dynamic: DynamicNode;
  wrapper: WrapperNode;
}

export type Node = Kinds[keyof Kinds];
export type LeafNode = LeafKinds[keyof LeafKinds];

/** The closure of a kind of node. */
export type RunOf<N extends Node> = N extends LeafNode ? LeafRun : Run;
