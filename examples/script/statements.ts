// Blocks, and recovery. An error costs one line: what is indented under it is still read, so that
// the errors there are found too, and so is its `else`, so that this is not reported as stray.
import {
  alt,
  lazy,
  not,
  regexp,
  rest,
  seq,
  succeed,
  type Diagnostic,
  type Parser,
} from "pipeparse";
import {
  aligned,
  block,
  combine,
  label,
  many,
  map,
  named,
  next,
  optional,
  to,
} from "pipeparse/combinators";
import {
  forHeader,
  functionHeader,
  ifHeader,
  lineEnd,
  simpleStatement,
  whileHeader,
} from "./lines.js";
import type { Recovery } from "../recovery.js";
import { symbol, word } from "./tokens.js";
import { across, type Branch, type Invalid, type Statement } from "./tree.js";

const layout = { comment: /#[^\r\n]*/ };

export function invalid({ message, span }: Diagnostic): Invalid {
  return { type: "invalid", message, body: [], branches: [], span };
}

export function statementsWith(recovery: Recovery): Parser<Statement[]> {
  const orSkipLine = recovery(regexp(/[^\r\n]*/), invalid);

  const statements: Parser<Statement[]> = lazy(() => statement).pipe(block(layout), named("Block"));

  /** A header may lack its block, and then there is nothing to skip. */
  const body = statements.pipe(recovery(succeed(null), (error): Statement[] => [invalid(error)]));

  /** Twice `not` looks ahead without adding to what a later error expects. */
  const deeperLineFollows = not(not(rest().pipe(block(layout))));
  const anyBody = alt(deeperLineFollows.pipe(next(statements)), succeed<Statement[]>([]));

  /** An error need not list it beside the next statement, but an editor should complete it. */
  const elseWord = word("else").pipe(label("statement"), aligned(layout));

  const elseIfBranch = seq(
    elseWord,
    not(":"),
    ifHeader.pipe(
      map(([, condition]) => condition),
      orSkipLine,
    ),
    body,
  ).pipe(
    map(([, , condition, body]): Branch => ({ condition, body })),
    named("ElseIf"),
  );

  const elseBranch = seq(elseWord, symbol(":"), lineEnd.pipe(to(null), orSkipLine), body).pipe(
    map(([, , condition, body]): Branch => ({ condition, body })),
    named("Else"),
  );

  const laterBranches = seq(elseIfBranch.pipe(many()), elseBranch.pipe(optional())).pipe(
    combine((branches, last) => (last ? [...branches, last] : branches)),
  );

  const compoundStatement = alt(
    seq(ifHeader, body, laterBranches).pipe(
      combine(([start, condition], body, later): Statement => ({
        type: "if",
        branches: [{ condition, body }, ...later],
        span: across(start, (later.at(-1)?.body ?? body).at(-1)),
      })),
      named("If"),
    ),
    seq(whileHeader, body).pipe(
      combine(([start, condition], body): Statement => ({
        type: "while",
        condition,
        body,
        span: across(start, body.at(-1)),
      })),
      named("While"),
    ),
    seq(forHeader, body).pipe(
      combine(([start, variable, items], body): Statement => ({
        type: "for",
        variable,
        items,
        body,
        span: across(start, body.at(-1)),
      })),
      named("For"),
    ),
    seq(functionHeader, body).pipe(
      combine(([start, name, parameters], body): Statement => ({
        type: "function",
        name,
        parameters,
        body,
        span: across(start, body.at(-1)),
      })),
      named("Function"),
    ),
  );

  /** Never matches: it reads a line again to fail with that line's error, and recovers from it. */
  const invalidLine = alt(ifHeader, whileHeader, forHeader, functionHeader, simpleStatement).pipe(
    next(alt()),
    orSkipLine,
  );

  const invalidStatement = seq(invalidLine, anyBody, laterBranches).pipe(
    combine((line, body, branches): Statement => ({ ...line, body, branches })),
    named("Invalid"),
  );

  // This last recovery takes the lines that `block` finds badly indented.
  const statement: Parser<Statement> = alt(
    compoundStatement,
    simpleStatement,
    invalidStatement,
  ).pipe(label("statement"), named("Statement"), orSkipLine);
  return statements;
}
