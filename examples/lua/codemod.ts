// Changes `table.insert(list, item)` into `list[#list + 1] = item`. It edits only the tokens of the
// call itself, so every comment and all other layout stay.
import type { TextEdit } from "pipeparse";
import { openDocument, type SyntaxNode } from "pipeparse/editor";
import { lua, rules, type Statement } from "./index.js";

/** The list's name, if a statement appends just one value to it. A call or `...` may give several. */
function listOf(statement: Statement | undefined): string | undefined {
  if (statement?.type !== "CallStatement" || statement.expression.type !== "CallExpression") return;
  const { base, arguments: given } = statement.expression;
  if (base.type !== "MemberExpression" || base.indexer !== "." || base.identifier.name !== "insert")
    return;
  if (base.base.type !== "Identifier" || base.base.name !== "table") return;
  const [list, item, ...more] = given;
  const isOneValue = item && !more.length && !/CallExpression|Vararg/.test(item.type);
  return isOneValue && list?.type === "Identifier" ? list.name : undefined;
}

function tokensOf(node: SyntaxNode): SyntaxNode[] {
  return node.kind === "token" ? [node] : node.children.flatMap(tokensOf);
}

const replace = ({ from, to }: SyntaxNode, insert: string): TextEdit => ({ from, to, insert });

export function inlineInserts(text: string): string {
  const document = openDocument(lua, text);
  const edits = document.find(rules.AssignmentOrCall).flatMap((statement) => {
    const list = listOf(statement.value);
    if (!list) return [];
    const tokens = tokensOf(statement);
    const [name, comma] = tokens.slice(4);
    // Parentheses around `table` or the list leave no trace in the value.
    if (name?.text !== list || comma?.text !== ",") return [];
    const dropped = [...tokens.slice(0, 4), ...tokens.slice(-1)];
    return [...dropped.map((token) => replace(token, "")), replace(comma, `[#${list} + 1] =`)];
  });
  return document.edit(...edits).text;
}
