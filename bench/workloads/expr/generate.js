import { createRandom } from "../../harness/random.js";
import { binary, call, LEVELS, name, number, unary } from "./language.js";

const NAMES = "x y i n total count width height offset max_size rate2 isReady".split(" ");
const FUNCTIONS = "f min max sqrt clamp lookup".split(" ");
// Arithmetic is commoner in programs than shifts and powers are.
const LEVEL_ODDS = [0, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 4, 4, 5, 5, 6, 6, 7];
const UNARY = -1;
const PRIMARY = -2;

/** A random program. Its tree is made along with its text, so no parser is the judge of the rest. */
export function generate() {
  const { between, chance, list, pick } = createRandom(0x85ebca6b);

  const within = (loosest, part) =>
    part.level > loosest || chance(0.03) ? { ...part, text: `(${part.text})` } : part;

  function operand(depth) {
    if (chance(0.08)) {
      const op = pick(["-", "!"]);
      const inner = within(UNARY, expression(depth - 2));
      return { level: UNARY, text: op + inner.text, tree: unary(op, inner.tree) };
    }
    if (depth >= 0 && chance(0.15)) {
      const callee = pick(FUNCTIONS);
      const args = list(between(0, 3), () => expression(depth - 1));
      const text = `${callee}(${args.map((arg) => arg.text).join(", ")})`;
      return {
        level: PRIMARY,
        text,
        tree: call(
          name(callee),
          args.map((arg) => arg.tree),
        ),
      };
    }
    if (chance(0.6)) {
      const text = pick(NAMES);
      return { level: PRIMARY, text, tree: name(text) };
    }
    const text = chance(0.75) ? `${between(0, 1000)}` : `${between(0, 99)}.${between(0, 999)}`;
    return { level: PRIMARY, text, tree: number(text) };
  }

  function expression(depth) {
    if (depth <= 0 || chance(0.25)) return operand(depth);
    const level = pick(LEVEL_ODDS);
    const op = pick(LEVELS[level]);
    const left = within(level === 0 ? UNARY : level, expression(depth - 1));
    const right = within(level === 0 ? 0 : level - 1, expression(depth - 1));
    const space = chance(0.85) ? " " : "";
    return {
      level,
      text: left.text + space + op + space + right.text,
      tree: binary(left.tree, op, right.tree),
    };
  }

  const statements = list(5000, () => expression(between(1, 5)));
  return {
    text: statements.map(({ text }) => `${text};\n`).join(""),
    tree: statements.map(({ tree }) => tree),
  };
}
