// The lines of the language: simple statements, and the headers that open a block.
import { alt, endOfLine, ignore, lookahead, seq, type Parser, type Rejection } from "pipeparse";
import {
  between,
  label,
  map,
  mapSpan,
  named,
  next,
  optional,
  sepBy,
  skip,
  tryMap,
} from "pipeparse/combinators";
import { expression } from "./expressions.js";
import { name, symbol, word } from "./tokens.js";
import { across, type Statement } from "./tree.js";

/** Each line checks its own end, so that what is left over is an error of that line. */
export const lineEnd = lookahead(alt("#", endOfLine())).pipe(label("end of line"));

const opensBlock = skip(seq(symbol(":"), lineEnd));

export const ifHeader = seq(word("if"), expression).pipe(opensBlock, named("IfHeader"));
export const whileHeader = seq(word("while"), expression).pipe(opensBlock, named("WhileHeader"));
export const forHeader = seq(word("for"), name, ignore(word("in")), expression).pipe(
  opensBlock,
  named("ForHeader"),
);
export const functionHeader = seq(
  word("fn"),
  name,
  name.pipe(
    sepBy(symbol(","), { trailing: true }),
    between(symbol("("), symbol(")")),
    named("Parameters"),
  ),
).pipe(opensBlock, named("FunctionHeader"));

const ASSIGNABLE = ["name", "index", "member"];

const assignmentOrExpression = seq(expression, symbol("=").pipe(next(expression), optional())).pipe(
  tryMap(([target, value], reject): Statement | Rejection => {
    if (!value) return { type: "expression", expression: target, span: target.span };
    if (!ASSIGNABLE.includes(target.type)) {
      return reject("only a name, an index or a member can be assigned to", target.span);
    }
    return { type: "assign", target, value, span: across(target, value) };
  }),
  named("AssignmentOrExpression"),
);

export const simpleStatement: Parser<Statement> = alt(
  word("return").pipe(
    next(expression.pipe(optional(null))),
    mapSpan((value, span): Statement => ({ type: "return", value, span }), { trim: true }),
    named("Return"),
  ),
  alt(word("break"), word("continue")).pipe(
    map(({ value, span }): Statement => ({ type: value, span })),
    named("BreakOrContinue"),
  ),
  assignmentOrExpression,
).pipe(skip(lineEnd));
