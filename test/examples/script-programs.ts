// Random valid programs of the script example, as lines of tokens, and ways to lay them out.
import fc from "fast-check";

export interface Line {
  depth: number;
  tokens: string[];
}

const tokens = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((list) => list.flat());

const name = fc.constantFrom("a", "total", "iffy", "é");
const leaf = fc.oneof(name, fc.constantFrom("1", "2.5", '"a # b"', "true", "nil"));
const operator = fc.constantFrom("+", "-", "*", "/", "%", "**", "and", "or");

function expressionOf(depth) {
  if (!depth) return tokens(leaf);
  const inner = expressionOf(depth - 1);
  return fc.oneof(
    inner,
    tokens(inner, operator, inner),
    tokens("(", leaf, fc.constantFrom("<", "<=", "==", "!="), leaf, ")"),
    tokens(fc.constantFrom("-", "not"), inner),
    tokens(name, "(", inner, ",", leaf, ")"),
    tokens(name, "[", inner, "]", ".", name),
    tokens("[", inner, "]"),
  );
}

const expression = expressionOf(2);
const lineOf = (depth, ...parts) => tokens(...parts).map((tokens) => [{ depth, tokens }]);
const several = (lines, minLength, maxLength) =>
  fc.array(lines, { minLength, maxLength }).map((list) => list.flat());

function statementAt(depth) {
  const simple = fc.oneof(
    lineOf(depth, name, "=", expression),
    lineOf(depth, expression),
    lineOf(depth, "return", expression),
    lineOf(depth, fc.constantFrom("break", "continue", "return")),
  );
  if (depth === 3) return simple;
  const body = several(statementAt(depth + 1), 1, 3);
  const clause = (...header) => tokens(lineOf(depth, ...header, ":"), body);
  return fc.oneof(
    { arbitrary: simple, weight: 4 + 4 * depth },
    clause("while", expression),
    clause("for", name, "in", expression),
    clause("fn", name, "(", name, ",", name, ")"),
    tokens(
      clause("if", expression),
      several(clause("else", "if", expression), 0, 2),
      several(clause("else"), 0, 1),
    ),
  );
}

export const programs: fc.Arbitrary<Line[]> = several(statementAt(0), 2, 5);

export function render(lines: Line[], { indent = "  ", between = "\n", end = "\n" } = {}): string {
  return (
    lines.map(({ depth, tokens }) => indent.repeat(depth) + tokens.join(" ")).join(between) + end
  );
}

const JUNK = ["@", ")", "]", "(", "[", "=", ":", ",", "*", ".", '"open', "x", "7", "in"];

/** Replaces, drops or inserts one token of the line that `line` picks. */
export const edits = fc.record({
  line: fc.nat(),
  token: fc.nat(),
  kind: fc.constantFrom("replace", "drop", "insert"),
  junk: fc.constantFrom(...JUNK),
});

export function edited({ depth, tokens }: Line, { token, kind, junk }): Line {
  const result = [...tokens];
  if (kind === "insert") result.splice(token % (tokens.length + 1), 0, junk);
  else if (kind === "drop" && tokens.length > 1) result.splice(token % tokens.length, 1);
  else result[token % tokens.length] = junk;
  return { depth, tokens: result };
}
