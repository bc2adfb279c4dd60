import { generate } from "./generate.js";
import { binary, call, name, number, unary } from "./language.js";

export const expected = () => generate().tree;

const [a, b, c] = ["a", "b", "c"].map(name);

export const valid = [
  ["", []],
  [" \t\r\n1.5 ; __proto__;", [number("1.5"), name("__proto__")]],
  ["a - b - c;", [binary(binary(a, "-", b), "-", c)]],
  ["a ** b ** c;", [binary(a, "**", binary(b, "**", c))]],
  ["a || b * c;", [binary(a, "||", binary(b, "*", c))]],
  ["( a || b ) * c;", [binary(binary(a, "||", b), "*", c)]],
  ["a<b<<c;", [binary(a, "<", binary(b, "<<", c))]],
  ["- a ** - ! b;", [binary(unary("-", a), "**", unary("-", unary("!", b)))]],
  ["a!=!b;", [binary(a, "!=", unary("!", b))]],
  ["-a ( ) (b , c);", [unary("-", call(call(a, []), [b, c]))]],
];

export const invalid = [
  ...["a", ";", "a;;", "a b;", "a +;", "* a;", "a * * b;", "a = b;", "a & b;", "a | b;", "a ! b;"],
  ...[
    "(a;",
    "a);",
    "();",
    "f(a,);",
    "f(,a);",
    "f(a b);",
    "1.;",
    ".5;",
    "1a;",
    "a <<< b;",
    "#;",
    "-;",
  ],
];
