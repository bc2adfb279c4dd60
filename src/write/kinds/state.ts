// The kinds that set variables.
import type { StoreNode } from "../../combinators/store/kind.js";
import type { CoreParser, WrapperNode } from "../../core/node.js";
import { derivedPart, FAILED, forwards } from "../forwards.js";
import {
  fillPlaceholder,
  guessing,
  NO_GUESS,
  openPlaceholder,
  type Guess,
} from "../placeholders.js";
import { startOf } from "../output.js";
import { dropped, Obstacle, type Entry, type Linker, type Write } from "../part.js";
import { readSince } from "../reading.js";
import { assign, contentOf, Pending, trailOf } from "../variables.js";

/** Writes a parser as a dropped one, and reads what value that is. */
function readingBack(parser: CoreParser, write: Write): Guess {
  return (out) => {
    const { length, tail } = out;
    const changes = out.journal.length;
    const trail = trailOf(out);
    const reading =
      write(out, undefined) &&
      readSince(out, parser, Math.min(startOf(length, tail), out.length), trail);
    if (reading && reading.ok) return reading.value;
    out.rewind(length, changes, tail);
    return NO_GUESS;
  };
}

/** Where the value is dropped, it is left open until a count, a case or a `get` needs one. */
function openStore(parser: CoreParser<StoreNode>, linker: Linker): Write {
  const { children, variable } = parser.node;
  const child = children[0]!;
  const [given, free] = [linker.attempt(child, true), linker.attempt(child, false)];
  if (given instanceof Obstacle) {
    if (free instanceof Obstacle) throw given;
    const guess = readingBack(child, free.write);
    return (out) => {
      const value = guess(out);
      return value === NO_GUESS
        ? out.refuse(undefined, () => given.message)
        : assign(out, variable, value);
    };
  }
  const { write } = given;
  const guess =
    free instanceof Obstacle || linker.traits(child).empty
      ? guessing(write, [0, 0n, 1, false])
      : readingBack(child, free.write);
  return (out) => {
    const placeholder = openPlaceholder(out, child, write, guess);
    return assign(
      out,
      variable,
      new Pending(placeholder, (out, value) => fillPlaceholder(out, placeholder, write, value)),
    );
  };
}

export const storePart: Entry<StoreNode> = (parser, linker, keep) => {
  const { children, variable } = parser.node;
  if (!keep) {
    const { empty, peeks } = linker.traits(parser);
    return empty && !peeks
      ? derivedPart(parser, linker, false)
      : dropped(openStore(parser, linker));
  }
  const { write, sorts, only, sized } = linker.part(children[0]!, true);
  return {
    write: (out, value) => write(out, value) && assign(out, variable, value),
    sorts,
    only,
    sized,
  };
};

function anchored(write: Write): Write {
  return (out, value) => {
    const { origin } = out;
    out.origin = out.length;
    const written = write(out, value);
    out.origin = origin;
    return written;
  };
}

export const wrapperPart: Entry<WrapperNode> = ({ node }, linker, keep) => {
  const { children, anchors, setUp, variable } = node;
  const part = linker.part(children[0]!, keep);
  if (anchors) return { ...part, write: anchored(part.write) };
  if (!setUp || !variable) return part;
  const run = forwards(setUp);
  const write: Write = (out, value) => {
    const outer = contentOf(out, variable);
    return run(out) !== FAILED && part.write(out, value) && assign(out, variable, outer);
  };
  return { ...part, write, width: undefined };
};
