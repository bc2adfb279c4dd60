/** The `code` of each error whose message the library words itself. API.md says what each means. */
export type BuiltInCode =
  | "bad-count"
  | "count-too-large"
  | "bad-checksum"
  | "unknown-tag"
  | "bad-offset"
  | "pointer-loop"
  | "pointer-fan-out"
  | "varint-too-wide"
  | "too-many-empty-items"
  | "too-deep"
  | "item-too-large"
  | "unsafe-integer"
  | "number-too-large"
  | "unclosed-string"
  | "control-character"
  | "invalid-escape"
  | "unclosed-comment"
  | "chained-operator"
  | "unexpected-indent"
  | "unmatched-dedent"
  | "mixed-indentation"
  | "invalid-encoding"
  | "unmarked-encoding";

/** Why the library refuses some input. */
export interface Problem {
  readonly code: BuiltInCode;
  readonly message: string;
}
