import { demand } from "../../core/errors.js";
import { createState } from "../../core/execute.js";
import { mapped } from "../../core/kinds/transform/transform.js";
import type { CoreParser, NodeBase } from "../../core/node.js";
import { define } from "../../core/parser.js";
import { BYTES, TEXT, type Run, type State } from "../../core/state.js";
import { toParser } from "../../core/to-parser.js";
import type { Parser, ValueOf } from "../../core/types.js";
import { latin1, textOf } from "../text.js";
import { directCopy, isFlat } from "./direct.js";
import { onWindows } from "./window.js";

/** Runs its child, a parser of text, on bytes. */
export interface AsciiNode extends NodeBase {
  readonly kind: "ascii";
  /** Some bytes of the input as text. */
  readonly slice: (state: State, start: number, end: number) => string;
  /** For a copy of the child that runs on the bytes, so that its loops can be reused. Absent if it has none. */
  readonly onBytes: ((copy: CoreParser, original: CoreParser) => CoreParser) | undefined;
}

declare module "../../core/node.js" {
  interface Kinds {
    ascii: AsciiNode;
  }
}

function linkAscii({ children }: AsciiNode): Run {
  const child = children[0]!;
  return directCopy(child)?.run ?? onWindows(child.run);
}

function asciiOf(text: CoreParser, onBytes?: AsciiNode["onBytes"]): CoreParser {
  return define<AsciiNode>(
    { kind: "ascii", children: [text], reads: BYTES, slice: textOf, onBytes },
    linkAscii,
  );
}

/** Only the parts that read the input, or are handed some of it, need text. A leaf is its own copy. */
function onBytes(copy: CoreParser, original: CoreParser): CoreParser {
  const { node } = original;
  if (node.kind === "transform" && node.mode === "text")
    return mapped(copy, (bytes: Uint8Array) => latin1(createState(bytes, {}), 0, bytes.length));
  return copy === original || node.reads !== undefined ? asciiOf(original) : copy;
}

/**
 * Reads bytes with a parser of text, a string or a pattern. Each byte is the character of that code.
 *
 * @example
 * seq(ascii(integer()), byte(0xff)).parseOrThrow(Uint8Array.of(0x34, 0x32, 0xff)); // => [42, 255]
 */
export function ascii<P extends Parser<unknown> | string | RegExp>(
  parser: P,
): Parser<ValueOf<P>, Uint8Array> {
  const text = toParser(parser);
  demand(!(text.reads & ~TEXT), "ascii needs a parser of text");
  return asciiOf(text, isFlat(text) ? undefined : onBytes);
}
