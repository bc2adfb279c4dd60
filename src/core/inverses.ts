// What a node says of itself so that it can be written. It is only data: the code is in `src/write`.

/** One encoding of text. `read` gives nothing for bytes that are not valid in it. */
export interface TextEncoding {
  readonly encoding: string;
  readonly read: (bytes: Uint8Array) => string | undefined;
}

/** What a count counts. */
export type Units =
  | { readonly type: "characters" }
  | { readonly type: "bytes" }
  | { readonly type: "encoded"; readonly decoder: TextEncoding }
  | { readonly type: "bits"; readonly signed: boolean; readonly bigint: boolean };

/** How a primitive's value is spelt, by its `type`. */
export interface Spellings {
  /** The value is all that it reads. */
  rest: object;
  /** The value is where it stands. */
  position: object;
  padding: { size: number };
  cstring: { decoder: TextEncoding };
  varint: { signed: boolean; bits: number; bigint: boolean | undefined };
  /** `escapes` is absent where a backslash is ordinary, and `unicode` allows `\u` beside them. */
  quoted: { mark: string; escapes: ReadonlyMap<string, string> | undefined; unicode: boolean };
  /** Offsets count from the top of an integer of `size` bytes: that at `highest`, and each `step` on. */
  bitFields: {
    fields: readonly { offset: number; width: number }[];
    size: number;
    highest: number;
    step: number;
  };
}

export type Spelling = {
  [Type in keyof Spellings]: Readonly<{ type: Type } & Spellings[Type]>;
}[keyof Spellings];

/** What the function of a transform does to a value. */
export type Conversion = Readonly<
  | { type: "nothing" }
  | { type: "unreserved" } // gives a name back, or something else for a reserved word
  | { type: "both"; backward: (value: never, reject: never) => unknown }
  | { type: "number"; base: number; bigint?: boolean }
  | { type: "join"; separator: string }
  | { type: "mark"; name?: string }
  | { type: "keys"; keys: readonly string[] } // makes an object of a tuple
  | { type: "append"; count: number } // joins two tuples, of which the second has that many values
  | { type: "checksum"; compute: (bytes: Uint8Array) => unknown }
  | { type: "spannedTable" } // takes the value out of a `precedence` that has `mapSpan`
>;
