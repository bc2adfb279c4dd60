import type { Abilities } from "./abilities.js";
import type { Failure, Run, State } from "./state.js";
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

interface Base {
  readonly children: readonly CoreParser[];
  /** The kind of input that this node itself needs, in place of what its children need. */
  readonly reads?: number;
}

/** Exact text or bytes. With empty `text` it is `succeed`, on any input. */
export interface LiteralNode extends Base {
  readonly kind: "literal";
  readonly text: string | Uint8Array;
  readonly value: unknown;
  readonly failure: Failure;
  /** Sticky. Matches in place of `text`, to ignore case. */
  readonly regexp?: RegExp | undefined;
  /** Sticky. Must not match after the text: this is a keyword. */
  readonly boundary?: RegExp | undefined;
}

export interface PatternNode extends Base {
  readonly kind: "pattern";
  /** A sticky copy of the user's pattern. */
  readonly regexp: RegExp;
  /** The group to yield, or `true` for the whole `RegExpExecArray`. */
  readonly group?: number | string | true | undefined;
  readonly failure: Failure;
}

/** One code point, byte or item that passes a test. */
export interface UnitNode extends Base {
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

/** A binary number of fixed width. */
export interface FieldNode extends Base {
  readonly kind: "field";
  readonly type: "uint" | "int" | "float";
  readonly bytes: number;
  readonly littleEndian: boolean;
  /** For the usual integers: gives the value, once its bytes are known to be there. */
  readonly read: ((input: Uint8Array, at: number, node: FieldNode) => number) | undefined;
  /** `seqObj` gets this from its fields, so that it drops out of a bundle that has none. */
  readonly findRows: (
    parts: readonly CoreParser[],
    keys: readonly (string | undefined)[],
  ) => (Row | undefined)[];
  readonly failure: Failure;
}

/** Neighbouring parts of a `seqObj` whose widths are fixed. They are read in one step. */
export interface Row {
  /** In bytes. It is never 0, so no row fits in a probe. */
  readonly width: number;
  /** Whether all its parts match, up to this offset. If not, their parsers can say why. */
  endsAt(state: State, end: number): boolean;
  /** Sets its variables, and its keys if there is an object. */
  read(state: State, end: number, object: Record<string, unknown> | undefined): void;
}

/** Any other leaf. It runs through its closure, and tells `state.more` when it meets the end. */
export interface PrimitiveNode extends Base {
  readonly kind: "primitive";
  /** Its public function's name, to show to people. Nothing may depend on it. */
  readonly name: string;
  /** All that it may do; anything, if this is absent. */
  readonly can?: Abilities;
  /** `"end"` matches only at the end of the input. `"space"` skips optional space, as `like` says. */
  readonly role?: "end" | "space";
  /** For space: it does what `plain` does, unless one of `marks` follows that and starts a comment. */
  readonly comments?: { readonly plain: CoreParser; readonly marks: readonly string[] };
  /** For space: where each comment starts and ends, in a text that it has matched. */
  readonly commentsIn?: (text: string) => (readonly [number, number])[];
  /** What opens and what closes its strings or comments, for `repair`. */
  readonly delimiters?: readonly [open: string, close: string] | undefined;
  /** What a diagram calls its text, where `name` would not do. */
  readonly noun?: string;
  /** It cannot tell `state.more` how far it looked, so a stream refuses it. */
  readonly needsWholeInput?: boolean;
  /** A pattern for what it typically reads, one character a byte in binary input. */
  readonly like?: () => RegExp;
  /** All that it does, if that is to read a known number of units: any at all, if `raw`. */
  readonly sized?: { readonly read: CountedRun; readonly size: number; readonly raw: boolean };
  /** All that it does, if that is to yield the value of a variable. */
  readonly gets?: { readonly initial: unknown };
  /** Its place, and not the input, decides how much of such a text it reads. */
  readonly decidesLength?: boolean;
}

export interface SequenceNode extends Base {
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

export interface ChoiceNode extends Base {
  readonly kind: "choice";
}

/** Repeats its first child. A second child is the separator, or with `until` the terminator. */
export interface RepeatNode extends Base {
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
export type TransformNode = Base & {
  readonly kind: "transform";
  /** For a span or text: it ends before the space that a `lexeme` skipped last. */
  readonly trim?: boolean | undefined;
} & (
    | { readonly mode: "map" | "spread" | "span"; readonly fn: Callback }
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
  /** Acts on what `fn` gave for `value`. `far` and `failure` are from before the child ran. */
  readonly settle: (
    state: State,
    value: unknown,
    result: unknown,
    at: number,
    far: number,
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

export interface LookNode extends Base {
  readonly kind: "look";
  /** Present for `not`. */
  readonly failure?: Failure;
}

/** Changes only how its child is reported. It has one of the four fields. */
export interface AnnotationNode extends Base {
  readonly kind: "annotation";
  /** Expects nothing, for `hidden`. */
  readonly label?: Failure;
  readonly context?: string;
  readonly name?: string;
  readonly style?: string;
}

export interface CommitNode extends Base {
  readonly kind: "commit";
  readonly mode: "required" | "commitIfConsumed" | "attempt";
}

/** `lazy`, or a rule of a language. It has no children: `target` gives its body. */
export interface RuleNode extends Base {
  readonly kind: "rule";
  readonly name: string | undefined;
  readonly target: () => CoreParser;
  /** 0, or one more than that of the rule whose body was being made when this one was. */
  readonly generation: number;
}

/** Runs parsers that are made at run time. Each of them passes through `adopt` first. */
export interface DynamicNode extends Base {
  readonly kind: "dynamic";
  /** `chain` has one child, which runs first; `generate` has none. */
  readonly mode: "chain" | "generate";
  readonly fn: Callback;
  readonly adopt: (made: unknown) => CoreParser;
}

/** Like a `Run`, for a parser that is told how many units or items to read. */
export type CountedRun = (state: State, at: number, count: number, keep: boolean) => unknown;

/** The first child gives a count: of the units that `read` takes, or of rounds of the second child. */
export interface CountedNode extends Base {
  readonly kind: "counted";
  /** Its public function's name, to show to people. Nothing may depend on it. */
  readonly name: string;
  readonly read?: CountedRun;
  /** The parser that does as this one does after a given count. */
  readonly fixed: (count: number | bigint, item: CoreParser) => CoreParser;
}

/** The first child's value picks one of the others to run next. */
export interface DispatchNode extends Base {
  readonly kind: "dispatch";
  /** The tags that have a case, as they were written. */
  readonly tags: readonly unknown[];
  /** The index of the child for a tag; 0 if there is none. */
  readonly select: (tag: unknown) => number;
}

/** Sets a variable to its child's value. */
export interface StoreNode extends Base {
  readonly kind: "store";
  readonly variable: { readonly initial: unknown };
}

/**
 * The first child gives a count, which marks out a part of the input for the second: the field of
 * that length which comes next, or all from where a pointer leads.
 */
export interface RegionNode<Visit = unknown> extends Base {
  readonly kind: "region";
  readonly mode: "field" | "pointer";
  /**
   * Takes the count that was read from `at` to `state.end`, and moves the state into the region; or
   * fails, and gives nothing. `far` and `failure` are from before the count.
   */
  enter(state: State, count: unknown, at: number, far: number, failure: Failure): Visit | undefined;
  /** Gives the state its own bounds back. It must follow `enter` even if something is thrown. */
  leave(state: State, visit: Visit): void;
  /** Turns the second child's outcome into this parser's. */
  settle(state: State, visit: Visit): void;
}

/** Runs its child, a parser of text, on bytes. */
export interface AsciiNode extends Base {
  readonly kind: "ascii";
  /** Some bytes of the input as text. */
  readonly slice: (state: State, start: number, end: number) => string;
}

export type Fixity = "prefix" | "postfix" | "infixLeft" | "infixRight" | "infixNone";

/** The first child is the atom; `operators[i]` describes child `i + 1`. */
export interface PrecedenceNode extends Base {
  readonly kind: "precedence";
  readonly operators: readonly {
    readonly fixity: Fixity;
    /** 0 binds tightest. */
    readonly level: number;
    readonly build: Callback;
  }[];
}

/** The children are the item and, optionally, the comment. */
export interface BlockNode extends Base {
  readonly kind: "block";
  /** Just one item, on the next line at the open block's own indentation. */
  readonly aligned?: boolean;
}

/** The children are the parser and the skipper. */
export interface RecoverNode extends Base {
  readonly kind: "recover";
  readonly placeholder: Callback;
}

/** The first child reads the input; the second reads the first one's value. */
export interface ReparseNode extends Base {
  readonly kind: "reparse";
}

export interface MemoNode extends Base {
  readonly kind: "memo";
  /** Shared by rebuilt copies, so that they share one table. */
  readonly key: object;
}

/** Child `i` is the part for `keys[i]`. One more child is the separator. */
export interface AnyOrderNode extends Base {
  readonly kind: "anyOrder";
  readonly keys: readonly string[];
  /** For each part, a parser that runs it on no input, for when it is missing. */
  readonly absent: readonly CoreParser[];
}

/** The children are the opener, the closer and any one unit. */
export interface BalancedNode extends Base {
  readonly kind: "balanced";
}

/** What a lexer does with a match of one rule. Modes are numbered, and 0 is the main one. */
export interface LexerRule {
  readonly kind: string;
  readonly mode: number;
  /** False for a kind that is matched, but left out. */
  readonly kept: boolean;
  /** The mode to enter, or `"pop"` to go back to the one before. */
  readonly move: number | "pop" | undefined;
}

/** A lexer's `tokenize`. The first child is what to skip; child `i + 1` matches for `rules[i]`. */
export interface LexerNode extends Base {
  readonly kind: "lexer";
  readonly rules: readonly LexerRule[];
}

/** Runs code of its own around its one child, and ends where and as that does. */
export interface WrapperNode extends Base {
  readonly kind: "wrapper";
  /** Its public function's name, to show to people. Nothing may depend on it. */
  readonly name: string;
  /** What it may do besides what its child does; anything, if this is absent. */
  readonly can?: Abilities;
  /** It changes only how fast its child runs, so whoever copies or compiles it may leave it out. */
  readonly transparent?: boolean;
  /** It acts only after a failed run, by parsing again. So a copy leaves it out, and a stream refuses it. */
  readonly reruns?: boolean;
  /** Made by `origin`: the pointers inside it count from its start. */
  readonly anchors?: boolean;
}

export type Node =
  | LiteralNode
  | PatternNode
  | UnitNode
  | FieldNode
  | PrimitiveNode
  | SequenceNode
  | ChoiceNode
  | RepeatNode
  | TransformNode
  | LookNode
  | AnnotationNode
  | CommitNode
  | RuleNode
  | DynamicNode
  | CountedNode
  | DispatchNode
  | StoreNode
  | RegionNode
  | AsciiNode
  | PrecedenceNode
  | BlockNode
  | RecoverNode
  | ReparseNode
  | MemoNode
  | AnyOrderNode
  | BalancedNode
  | LexerNode
  | WrapperNode;

export type NodeOf<Kind extends Node["kind"]> = Extract<Node, { readonly kind: Kind }>;
