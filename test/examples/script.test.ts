import { readFileSync } from "node:fs";
import fc from "fast-check";
import { script } from "../../examples/script/index.js";
import { programs, render } from "./script-programs.js";

const withoutSpans = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === "span" ? undefined : value)));
const treeOf = (text) => withoutSpans(script.parseOrThrow(text));

function show(node) {
  const list = (nodes) => nodes.map(show).join(", ");
  return {
    name: () => node.name,
    literal: () => JSON.stringify(node.value),
    group: () => show(node.inner),
    list: () => `[${list(node.items)}]`,
    call: () => `${show(node.callee)}(${list(node.arguments)})`,
    index: () => `${show(node.target)}[${show(node.index)}]`,
    member: () => `${show(node.target)}.${show(node.member)}`,
    unary: () => `(${node.operator} ${show(node.operand)})`,
    binary: () => `(${show(node.left)} ${node.operator} ${show(node.right)})`,
  }[node.type]();
}

test.each([
  [
    "a or b and not c <= d + e * -f ** g.h",
    "(a or (b and (not (c <= (d + (e * (- (f ** g.h))))))))",
  ],
  ["-a ** b * c - d != e and f or g", "((((((- (a ** b)) * c) - d) != e) and f) or g)"],
  ["a - b - c % d / e", "((a - b) - ((c % d) / e))"],
  ["a ** b ** -c", "(a ** (b ** (- c)))"],
  ["(a + b) * c", "((a + b) * c)"],
  ["f(1, g(),)[i].x()", "f(1, g())[i].x()"],
  ['[true, false, nil, "a\\n#", 1.5e1, []]', '[true, false, null, "a\\n#", 15, []]'],
  ["note or iffy", "(note or iffy)"],
])("%s", (text, shown) => {
  expect(show(script.parseOrThrow(text)[0].expression)).toBe(shown);
});

test("each kind of statement", () => {
  const name = (name) => ({ type: "name", name });
  const text = `
fn f(a, b):
  for x in a:
    while b:
      if x:
        break
      else if a:
        continue
      else:
        return
  a = b
  return a
`;
  const branches = [
    { condition: name("x"), body: [{ type: "break" }] },
    { condition: name("a"), body: [{ type: "continue" }] },
    { condition: null, body: [{ type: "return", value: null }] },
  ];
  const loop = { type: "while", condition: name("b"), body: [{ type: "if", branches }] };
  expect(treeOf(text)).toEqual([
    {
      type: "function",
      name: name("f"),
      parameters: [name("a"), name("b")],
      body: [
        { type: "for", variable: name("x"), items: name("a"), body: [loop] },
        { type: "assign", target: name("a"), value: name("b") },
        { type: "return", value: name("a") },
      ],
    },
  ]);
});

test("an else belongs to the if that it lines up with", () => {
  const [outer] = treeOf("if a:\n  if b:\n    c\nelse:\n  d");
  expect(outer.branches).toHaveLength(2);
  expect(outer.branches[0].body[0].branches).toHaveLength(1);
});

test("spans leave out the space and comments around a node", () => {
  const text = "if a :  # why\n  x = ( 1 + 2 ) * f( y )  # so\nelse:\n  return -z [ 0 ] \n\n";
  const [statement] = script.parseOrThrow(text, { source: "a.script" });
  const textOf = ({ span }) => text.slice(span.start.offset, span.end.offset);
  const [[assign], [last]] = statement.branches.map(({ body }) => body);
  expect([statement, assign, assign.value.left, assign.value.right, last].map(textOf)).toEqual([
    text.trimEnd(),
    "x = ( 1 + 2 ) * f( y )",
    "( 1 + 2 )",
    "f( y )",
    "return -z [ 0 ]",
  ]);
  expect(assign.span).toMatchObject({ source: "a.script", start: { line: 2, column: 3 } });
});

test.each(["", " \n", "# nothing", "\r\n  # nothing\r\n"])("%j is an empty program", (text) => {
  expect(script.parseOrThrow(text)).toEqual([]);
});

test("the layout does not change the tree", () => {
  const layouts = [
    { between: "\r\n", end: "\r\n" },
    { between: "\r", end: "" },
    { indent: "\t", end: "" },
    { indent: " \t ", between: " \t\n\n   \n", end: "\n\n  " },
    { indent: "    ", between: " # a: (\r\n# b\r\n\t\t\t\t# c\r\n", end: "#" },
  ];
  fc.assert(
    fc.property(programs, (lines) => {
      const tree = treeOf(render(lines));
      for (const layout of layouts) {
        expect(treeOf("\ufeff  # top\n\n" + render(lines, layout))).toEqual(tree);
      }
    }),
    { seed: 5, numRuns: 40 },
  );
});

test("long chains use no stack, and deep nesting is a limit error", () => {
  const [{ branches }] = script.parseOrThrow("if a:\n b\n" + "else if a:\n b\n".repeat(5000));
  expect(branches).toHaveLength(5001);
  expect(script.parse("not ".repeat(100_000) + "a").ok).toBe(true);
  expect(script.parse("(".repeat(100_000)).error.kind).toBe("limit");
});

test("the samples", () => {
  const read = (name) => script.parse(readFileSync(`examples/samples/${name}`, "utf8"));
  expect(read("script.script").value.map(({ type }) => type)).toEqual([
    "function",
    "function",
    "assign",
    "expression",
  ]);
  expect(read("broken/script.script").errors.map(({ span }) => span.start.line)).toEqual([
    2, 3, 6, 7, 10,
  ]);
});
