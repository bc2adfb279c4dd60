// A small language in which indentation makes blocks. One run reports every syntax error, and
// `recovered` holds the rest of the tree. A statement or a header is one line.
//
//   fn name(a, b):     if c: / else if c: / else:     while c:     for x in items:
//   target = value     return value     break     continue     # comment
import { alt, eof, regexp, seq, trivia, type Parser } from "pipeparse";
import { combine, hidden, many, map, must, named, recover, to } from "pipeparse/combinators";
import type { Recovery } from "../recovery.js";
import { invalid, statementsWith } from "./statements.js";
import type { Statement } from "./tree.js";

export type { Branch, Expression, Invalid, Name, Statement } from "./tree.js";

const spaceAndComment = trivia({ line: "#", space: /[ \t]/, newlines: false });
const blankLine = seq(spaceAndComment, /\r\n?|\n|$/).pipe(hidden());
const indentedLines = alt(blankLine, /[ \t][^\r\n]*/).pipe(many());

export function scriptWith(recovery: Recovery): Parser<Statement[]> {
  /** The outermost `block` would take any indentation; a program starts at the margin. */
  const margin = regexp(/[ \t]*/).pipe(
    must((indent) => !indent, "unexpected indentation"),
    map((): Statement[] => []),
    recovery(indentedLines, (error) => [invalid(error)]),
  );

  return seq(
    blankLine.pipe(many()),
    margin,
    alt(eof().pipe(hidden(), to(null)), statementsWith(recovery)),
  ).pipe(
    combine((_, misplaced, program) => [...misplaced, ...(program ?? [])]),
    named("Script"),
  );
}

export const script = scriptWith(recover);
