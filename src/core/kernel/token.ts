// A token and the space after it, in one closure. Most tokens are followed by no space or by one,
// and most punctuation is one character, so this saves one or two calls for each token.
import { isClassLoop, startOf } from "../analysis/pattern-start.js";
import type { Kernel, SequenceNode } from "../node.js";
import { define } from "../parser.js";
import type { Run, State } from "../state.js";
import { pick } from "./sequence.js";

const SPACE = 32;

/** A pattern for what a parser of optional space reads, if it is known to do nothing else. */
function spacePattern({ node }: Kernel): RegExp | undefined {
  if (node.kind === "primitive") return node.name === "trivia" ? node.like!() : undefined;
  if (node.kind === "transform" && node.mode === "constant") return spacePattern(node.children[0]!);
  return node.kind === "pattern" && !node.group && isClassLoop(node.regexp)
    ? node.regexp
    : undefined;
}

/** Makes a function that skips space from an offset, and runs `space` only where it must. */
function spaceSkipper({ run }: Kernel, pattern: RegExp): (state: State, at: number) => void {
  let start: RegExp | undefined;
  /** For each ASCII character: 0 until it is met, then 1 if no space starts with it, and else 2. */
  const starts = new Uint8Array(128);
  const skipSlowly = (state: State, at: number, code: number): void => {
    if (code < 128)
      starts[code] ||= (start ??= startOf(pattern)).test(String.fromCharCode(code)) ? 2 : 1;
    run(state, at, false);
  };
  return (state, at) => {
    const input = state.input as string;
    let code = at < state.length ? input.charCodeAt(at) : 128;
    if (code === SPACE && starts[SPACE] === 2)
      code = ++at < state.length ? input.charCodeAt(at) : 128;
    if (code < 128 && starts[code] === 1) state.end = at;
    else skipSlowly(state, at, code);
  };
}

/** Makes tokens that skip `space` after them. */
export function tokenMaker(space: Kernel): (parser: Kernel) => Kernel {
  const pattern = spacePattern(space);
  const skip = pattern && spaceSkipper(space, pattern);
  return (parser) => {
    const plain = pick([parser, space], 0) as Kernel<SequenceNode>;
    if (!skip) return plain;
    return define(plain.node, (node): Run => {
      // A copy on other parts, such as a trace makes, runs them in the ordinary way.
      if (node !== plain.node) return plain.link(node as never);
      const { node: first, run } = parser;
      const simple =
        first.kind === "literal" && first.text.length === 1 && !first.regexp && !first.boundary;
      const char = simple && typeof first.text === "string" ? first.text : "";
      const code = char ? char.charCodeAt(0) : -1;
      return (state, at, keep) => {
        let value: unknown = char;
        if (code >= 0 && at < state.length && (state.input as string).charCodeAt(at) === code) {
          at++;
        } else {
          value = run(state, at, keep);
          if ((at = state.end) < 0) return undefined;
        }
        skip(state, at);
        return value;
      };
    });
  };
}
