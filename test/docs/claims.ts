// Rewrites the results that an example states in comments into calls that check them.
import ts from "typescript";
import { parse } from "./link.js";

const CLAIM = /^\/\/ ?(?:=>(?<value>.*)|throws (?<error>[A-Z].*))$/;

/** The `//` comments that follow one another from an offset, with no blank line between. */
function commentsAt(source: string, offset: number) {
  const pattern = /[ \t]*\n?[ \t]*(\/\/.*)/dgy;
  pattern.lastIndex = offset;
  return Array.from(source.matchAll(pattern), (match) => ({
    text: match[1].trimEnd(),
    offset: match.indices[1][0],
  }));
}

/** The longest run of lines that is an expression: prose may follow it. */
function expressionIn(lines: string[]): string {
  for (let count = lines.length; count > 0; count--) {
    const expression = `(${lines.slice(0, count).join("\n")}\n)`;
    if (parse(expression).parseDiagnostics.length === 0) return expression;
  }
  throw new Error(`The stated result is not a JavaScript expression:${lines.join("\n")}`);
}

function checkOf(statement, line, [first, ...rest]): string | undefined {
  const { value, error } = CLAIM.exec(first.text).groups;
  if (error && ts.isExpressionStatement(statement)) {
    const report = `$claims.throws(${line}, $error, ${JSON.stringify(error)});`;
    return `{ let $error; try { ${statement.getText()} } catch (e) { $error = e; } ${report} }`;
  }
  if (error) return undefined;
  const expected = expressionIn([value, ...rest.map(({ text }) => text.slice(2))]);
  const check = (actual) => `$claims.equal(${line}, (${actual.getText()}), ${expected});`;
  if (ts.isExpressionStatement(statement)) return check(statement.expression);
  return `${statement.getText()}; ${check(statement.declarationList.declarations.at(-1).name)}`;
}

/** Gives the code with its checks, and the line of each stated result, whether checked or not. */
export function instrument(source: string, firstLine: number): { code: string; lines: number[] } {
  const file = parse(source);
  const lineAt = (offset) => firstLine + file.getLineAndCharacterOfPosition(offset).line;
  const lines = new Set();

  function rewrite(node): string {
    const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
    if (children.length === 0) {
      for (const find of [ts.getTrailingCommentRanges, ts.getLeadingCommentRanges]) {
        for (const { pos, end } of find(source, node.pos) ?? []) {
          if (CLAIM.test(source.slice(pos, end))) lines.add(lineAt(pos));
        }
      }
      return node.getFullText();
    }
    const text = children.map(rewrite).join("");
    if (!ts.isExpressionStatement(node) && !ts.isVariableStatement(node)) return text;
    const comments = commentsAt(source, node.end);
    if (!CLAIM.test(comments[0]?.text)) return text;
    const check = checkOf(node, lineAt(comments[0].offset), comments);
    return check ? source.slice(node.pos, node.getStart()) + check : text;
  }

  return { code: rewrite(file), lines: [...lines] };
}
