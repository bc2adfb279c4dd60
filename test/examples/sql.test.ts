import { readFileSync } from "node:fs";
import { sql } from "../../examples/sql/index.js";
import { errorOf } from "../support/inputs.js";

/** A tree with its grouping made plain. */
function show(node) {
  if (Array.isArray(node)) return `[${node.map(show).join(" ")}]`;
  if (node?.columns) return "select" + show(node.columns.map(({ value }) => value));
  if (Object(node) !== node) return String(node);
  const { type, path, alias, ...parts } = node;
  if (path)
    return [...path, ...(type === "star" ? ["*"] : [])].join(".") + (alias ? ":" + alias : "");
  if (type === "literal") return show(parts.value);
  return `(${Object.values(parts).map(show).join(" ")})`;
}

test.each([
  ["1 + 2 * -3 - 4", "(- (+ 1 (* 2 (- 3))) 4)"],
  ["(a + b) % c || 'it''s'", "(|| (% (+ a b) c) it's)"],
  ["not a = 1 And b <= .5e1 oR c", "(OR (AND (NOT (= a 1)) (<= b 5)) c)"],
  ["a NOT BETWEEN 1 AND 2 AND b IS NOT NULL", "(AND (a true 1 2) (IS NOT NULL b))"],
  ["a not like 'x%'", "(NOT LIKE a x%)"],
  ["a IN (1, null) OR a NOT IN (SELECT b)", "(OR (a false [1 null]) (a true select[b]))"],
  [
    "count(*) + sum(DISTINCT t.a) * now()",
    "(+ (count false [*]) (* (sum true [t.a]) (now false [])))",
  ],
  ["CASE WHEN true THEN 1 ELSE 2 END", "(null [(true 1)] 2)"],
  ["EXISTS (SELECT t.*) AND (SELECT 1)", "(AND (select[t.*]) (select[1]))"],
  ['selection."from ""x"""', 'selection.from "x"'],
  ["9007199254740993 /* exact */", "9007199254740993"],
])("the expression %s", (text, tree) => {
  expect(show(sql.parseOrThrow("select " + text).columns[0].value)).toBe(tree);
});

test.each([
  ["a x, s.b AS y", "[a:x s.b:y]"],
  ["a JOIN b ON p LEFT OUTER JOIN c USING (i, j)", "[((a inner b p) left c [i j])]"],
  ["a CROSS JOIN (b NATURAL FULL JOIN c)", "[(a cross (b true full c))]"],
  ["(SELECT 1) t RIGHT JOIN b ON p", "[((select[1]) right b p)]"],
])("the source %s", (text, tree) => {
  expect(show(sql.parseOrThrow("SELECT * FROM " + text).from)).toBe(tree);
});

test.each([
  ["", "0-0 expected SELECT, found end of input"],
  ["SELECT a +", "10-10 expected expression, found end of input"],
  ["SELECT a,\n  from t", '12-16 expected column, found "from"'],
  ["SELECT a FROM t ORDER a", '22-23 expected BY, found "a"'],
  ["SELECT (a = 1 <= c)", '14-16 expected ")" or operator, found "<="'],
  ["SELECT a FROM t JOIN u x", "24-24 expected ON or USING, found end of input"],
  ["SELECT a ? b", '9-10 expected token, found "?"'],
  ["SELECT 'it''s", "7-13 this quote is never closed"],
  ["SELECT 1 /* a", '9-13 unclosed comment: no "*/" ends it'],
])("%j is refused", (text, error) => {
  expect(errorOf(sql, text)).toBe(error);
});

test("deep nesting is read without backtracking, up to a limit", () => {
  const nested = (depth) => `SELECT ${"f((SELECT ".repeat(depth)}1${"))".repeat(depth)}`;
  expect(sql.parse(nested(60)).ok).toBe(true);
  expect(sql.parse(nested(60).replace("1", "1 +")).error.expected).toEqual(["expression"]);
  expect(sql.parse(nested(5000)).error.kind).toBe("limit");
});

test("the samples", () => {
  const read = (path) => readFileSync("examples/samples/" + path, "utf8");
  expect(sql.parseOrThrow(read("sql.sql"))).toMatchObject({
    distinct: false,
    columns: [{ alias: null }, { alias: "orders" }, { alias: "spent" }],
    from: [{ kind: "left" }],
    where: { operator: "AND" },
    groupBy: [{ path: ["c", "name"] }],
    having: { type: "between" },
    orderBy: [{ descending: true }],
    limit: { value: 10 },
    offset: null,
  });
  expect(() => sql.parseOrThrow(read("broken/sql.sql"))).toThrow(
    '4:1: expected expression, found "WHERE"',
  );
});
