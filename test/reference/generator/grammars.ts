import { expr, partsOf, VARIABLES, type Expr, type Grammar, type InputKind } from "../grammar.js";
import { AWKWARD, NAMES } from "../alphabet.js";
import type { Dice } from "./dice.js";
import { leaf, LEAVES, literal, randomName, TERMINATORS } from "./leaves.js";

const VALUES = [0, 1, "v", null, undefined, -0, NaN, "`${a}*/", ["v"], { key: 1 }];

/** Draws the expressions of one grammar. `size` is about how many parts one may have. */
class Author {
  /** How many shared parsers exist so far. Each may use only those before it. */
  shared = 0;

  constructor(
    private dice: Dice,
    private reads: InputKind,
    private rules: number,
  ) {}

  /** A leaf that reads something, mostly. */
  solid(): Expr {
    return LEAVES[this.reads](this.dice);
  }

  rule(index = this.dice.int(0, this.rules - 1)): Expr {
    return expr("rule", [], { index });
  }

  leaf(): Expr {
    const { dice } = this;
    const bare = (op: string, settings = {}) => expr(op, [], settings);
    const variable = dice.int(0, VARIABLES - 1);
    const custom = { width: dice.int(0, 2), expected: randomName(dice), every: 3 };
    return dice.weighted([
      [100, () => this.solid()],
      [this.rules && 10, () => this.rule()],
      [this.shared && 16, () => bare("shared", { index: dice.int(0, this.shared - 1) })],
      [3, () => bare("succeed", { value: dice.pick(VALUES) })],
      [1, () => bare("fail", { name: randomName(dice) })],
      [1, () => bare("alt")],
      [1, () => bare("seq")],
      [1, () => bare("abort", { message: randomName(dice) })],
      [2, () => bare("eof")],
      [2, () => bare("position")],
      [2, () => bare("custom", custom)],
      [3, () => bare("get", { variable })],
      [2, () => bare("set", { variable, value: dice.int(0, 2) })],
      [3, () => bare("update", { variable })],
    ]);
  }

  /** An expression that seldom matches nothing, as a repetition needs. */
  item(size: number): Expr {
    if (this.dice.chance(40)) return this.any(size);
    return size < 2 ? this.solid() : expr("seq", [this.solid(), this.any(size - 1)]);
  }

  any(size: number): Expr {
    const { dice } = this;
    if (size < 2) return this.leaf();
    const several = (count: number) =>
      dice.list(count, count, () => this.any(dice.int(1, Math.ceil((2 * (size - 1)) / count))));
    const around = (ops: string, settings = {}) =>
      expr(dice.pick(ops.split(" ")), [this.any(size - 1)], settings);
    const joining = (ops: string, count: number, settings = {}) =>
      expr(dice.pick(ops.split(" ")), several(count), settings);
    const count = dice.int(2, size > 5 ? 4 : 2);
    const name = randomName(dice);
    const keys = [...new Set([randomName(dice), randomName(dice), "0", ...NAMES])];
    const each = (make) => dice.list(count, count, make);
    return dice.weighted([
      [12, () => joining("seq", count, { ignored: each(() => dice.chance(25)) })],
      [3, () => joining("seqObj", count, { keys: each((i) => dice.maybe(75, keys[i])) })],
      [5, () => joining("combine generate", count)],
      [6, () => joining("and append next skip", 2)],
      [1, () => joining("between", 3)],
      [18, () => joining("alt", count)],
      [3, () => joining("longest", count)],
      [1, () => this.wide()],
      [5, () => around("optional", { value: dice.pick(VALUES) })],
      [13, () => this.repetition(size - 1)],
      [9, () => around("map map tap text mapSpan mapOffsets mark")],
      [
        4,
        () =>
          expr(dice.pick(["text", "mapSpan", "mapOffsets", "mark"]), [this.tokens(size - 1)], {
            trim: true,
          }),
      ],
      [2, () => this.tokens(size - 1)],
      [3, () => around("warnUnless", { message: name, every: dice.int(2, 3) })],
      [
        2,
        () =>
          joining("anyOrder", count, {
            keys: ["x", "y", "z", "w"].slice(0, count - dice.int(0, 1)),
          }),
      ],
      [2, () => around("to node", { name, value: dice.pick(VALUES) })],
      [5, () => around("must tryMap", { message: name, every: dice.int(2, 4) })],
      [1, () => around("throwing", { every: 7 })],
      [11, () => around("label label context context named", { name })],
      [2, () => around("hidden")],
      [8, () => around("required commitIfConsumed attempt")],
      [3, () => around("lookahead not", { name: dice.maybe(50, name) })],
      [2, () => joining("followedBy notFollowedBy", 2)],
      [8, () => around("lazy lazy memo memo island island debug")],
      [2, () => around("scoped", { variable: dice.int(0, VARIABLES - 1) })],
      [3, () => joining("chain", Math.max(count, 3))],
      [1, () => joining("counted", 2)],
      [1, () => this.skipper()],
      [3, () => expr("recover", [this.any(size - 1), this.skipper()])],
      [3, () => this.statements(size)],
      [4, () => this.precedence(size)],
      [4, () => this.reparse(size - 1)],
      [this.reads === "bytes" ? 30 : 5, () => this.format(size - 1)],
      [this.reads === "text" ? 2 : 0, () => this.block(size)],
      [this.reads === "text" ? 1 : 0, () => around("aligned")],
    ]);
  }

  /** A token, often with something after it that may be given up. */
  tokens(size: number): Expr {
    const { dice } = this;
    const blanks = () => leaf("builtIn", ["", " ", " \n"], { name: "optWhitespace" });
    const run = () => leaf("regexp", [" ", " \t"], { source: "[ \\t]+", flags: "" });
    const dressed = (part: Expr) =>
      dice.pick([
        part,
        part,
        expr("hidden", [part]),
        expr(dice.pick(["label", "context"]), [part], { name: "gap" }),
      ]);
    const pieces = () =>
      dice.list(1, 3, () => dice.pick([run, run, () => literal(" "), () => this.solid()])());
    const loop = () => dressed(expr("many", [dressed(expr("alt", pieces()))]));
    const space = () =>
      this.reads === "text" && dice.chance(80)
        ? dice.pick([blanks, loop])()
        : expr("many", [this.solid()]);
    const token = (part: Expr) => expr("lexeme", [part, space()]);
    if (size < 2 || dice.chance(40)) return token(this.any(size));
    const tail = expr("seq", [token(this.solid()), this.any(size - 1)]);
    return expr("seq", [
      token(this.solid()),
      expr(dice.pick(["optional", "memo", "lookahead"]), [tail]),
    ]);
  }

  /** A parser of a small whole number. */
  count(): Expr {
    const { dice } = this;
    const binary = this.reads === "bytes";
    const small = [[0], [1], [1], [2], [3]];
    return dice.weighted([
      [binary ? 8 : 0, () => leaf("uint", small, { bits: 8 })],
      [binary ? 2 : 0, () => leaf("int", [...small, [0xff], [0xfe]], { bits: 8 })],
      [binary ? 1 : 0, () => leaf("varint", small)],
      [3, () => expr("asCount", [this.any(dice.int(1, 2))])],
      [2, () => expr("get", [], { variable: dice.int(0, VARIABLES - 1) })],
      [1, () => expr("succeed", [], { value: dice.int(-1, 2) })],
    ]);
  }

  /** One of the static forms for formats that depend on their data. */
  format(size: number): Expr {
    const { dice, reads } = this;
    const binary = reads === "bytes" ? 1 : 0;
    const after = (op: string) => expr(op, [this.count(), this.any(size)]);
    const name = binary ? dice.pick(["takeBytes", "encoded"]) : "take";
    const tags = dice.pick([[1], [0, 1], [3, 1, 2]]);
    const bodies = () => dice.list(tags.length, tags.length + 1, () => this.any(size >> 1));
    const form = dice.pick(["record", "array", "map"]);
    return dice.weighted([
      [reads === "tokens" ? 0 : 2, () => expr("countedUnits", [this.count()], { name })],
      [2, () => after("countedRounds")],
      [2, () => expr("store", [this.count()], { variable: dice.int(0, VARIABLES - 1) })],
      [3, () => expr("dispatch", [this.count(), ...bodies()], { tags, form })],
      [4 * binary, () => after("lengthPrefixed")],
      [4 * binary, () => after("atOffset")],
      [2 * binary, () => expr("origin", [this.any(size)])],
      [
        2 * binary,
        () => expr("seq", [this.solid(), leaf("align", [[], [0]], { size: dice.int(1, 5) })]),
      ],
      [4 * binary, () => expr("ascii", [new Author(dice, "text", 0).any(size)])],
      [
        3 * binary,
        () =>
          leaf("bitwise", [[0x5a], [0xc3, 1]], {
            widths: dice.list(1, 3, () => dice.int(1, 7)),
            lowFirst: dice.chance(50),
            signed: dice.chance(50),
          }),
      ],
    ]);
  }

  /** Large enough for the compiler to split it up. */
  wide(): Expr {
    const { dice } = this;
    const op = dice.pick(["alt", "alt", "seq", "combine"]);
    const part = () => (op === "alt" ? this.item(dice.int(1, 2)) : this.solid());
    return expr(op, dice.list(8, op === "alt" ? 60 : 30, part));
  }

  repetition(size: number): Expr {
    const { dice } = this;
    const item = this.item(size);
    const min = dice.maybe(40, 1, 1, 2);
    const bounds = { min, max: dice.maybe(30, min ?? 0, (min ?? 0) + 1, 3) };
    const flags = { trailing: dice.maybe(40, true), keepSeparators: dice.maybe(30, true) };
    const mark = () => this.any(dice.pick([1, 1, 1, 3]));
    return dice.weighted([
      [5, () => expr("many", [item], bounds)],
      [5, () => expr("sepBy", [item, mark()], { ...bounds, ...flags })],
      [2, () => expr("times", [item], { count: dice.pick([0, 1, 2, 2, 3, 40, -1]) })],
      [2, () => expr("manyTill", [item, mark()])],
      [2, () => expr("fold", [dice.chance(25) ? expr("commitIfConsumed", [item]) : item])],
    ]);
  }

  skipper(): Expr {
    const end = TERMINATORS[this.reads];
    return this.dice.weighted([
      [5, () => expr("skipPast", [end()])],
      [2, () => expr("skipPast", [end(), this.solid()])],
      [2, () => expr("skipUntil", [end()])],
      [2, () => expr("balanced", [this.solid(), this.solid()])],
      [2, () => this.any(2)],
    ]);
  }

  /** Terminated items that recover, as the manual teaches. */
  statements(size: number): Expr {
    const statement = expr("skip", [this.item(size - 2), TERMINATORS[this.reads]()]);
    return expr("many", [expr("recover", [statement, this.skipper()])]);
  }

  precedence(size: number, atom = this.item(size >> 1)): Expr {
    const { dice } = this;
    const infixes = dice.list(4, 4, () => dice.pick(["infixLeft", "infixRight", "infixNone"]));
    const levels = dice.list(1, 5, () => dice.int(0, 3)).sort();
    const operators = levels.map((level) => ({
      level,
      fixity: dice.pick(["prefix", "postfix", infixes[level], infixes[level]]),
    }));
    const sign = () =>
      this.reads === "text" ? literal(dice.pick(["+", "-", "++", "+-", ","])) : this.solid();
    const parsers = operators.map(() => (dice.chance(75) ? sign() : this.any(dice.int(1, 3))));
    return expr("precedence", [atom, ...parsers], { operators });
  }

  reparse(size: number): Expr {
    const { dice, reads } = this;
    const upToEnd = expr("skipUntil", [TERMINATORS[reads]()]);
    const first = dice.chance(70) ? upToEnd : this.any(size >> 1);
    const slice = expr(reads === "text" && dice.chance(25) ? "rewritten" : "text", [first]);
    return expr("reparse", [slice, this.any(size)]);
  }

  block(size: number): Expr {
    const { dice } = this;
    const examples = ["#", "# a"];
    const comment = dice.pick([[], [], ["#.*"], ["#.*\\n?"]]);
    const comments = () => comment.map((source) => leaf("regexp", examples, { source, flags: "" }));
    const simple = () => (dice.chance(50) ? literal(dice.pick([..."abc"])) : this.item(size >> 2));
    const clause = () => expr("optional", [expr("aligned", [simple(), ...comments()])]);
    const header = () => expr("seq", [simple(), this.block(size >> 1)]);
    let item = dice.weighted([
      [2, simple],
      [size > 3 ? 5 : 0, () => expr("alt", [header(), simple()])],
      [size > 3 ? 1 : 0, () => expr("seq", [header(), clause()])],
    ]);
    if (dice.chance(40)) {
      const lineBreak = leaf("builtIn", [""], { name: "endOfLine" });
      const checked = dice.chance(70) ? expr("followedBy", [item, lineBreak]) : item;
      item = expr("recover", [checked, expr("skipUntil", [lineBreak])]);
    }
    return expr("block", [item, ...comments()], { inline: dice.maybe(25, true) });
  }

  /** The body of a rule: often one of the shapes that recursion is for. */
  body(index: number, size: number): Expr {
    const { dice } = this;
    const self = () => (dice.chance(70) ? this.rule(index) : this.rule());
    const base = () => this.item(size >> 1);
    const nested = () =>
      expr("alt", [expr("between", [this.solid(), self(), this.solid()]), base()]);
    const leftward = () => {
      const first = dice.chance(80)
        ? self()
        : expr(dice.pick(["memo", "map", "optional"]), [self()]);
      return expr("alt", [expr("seq", [first, base()]), dice.chance(25) ? this.rule() : base()]);
    };
    return dice.weighted([
      [8, () => this.any(size)],
      [6, nested],
      [6, () => expr("memo", [leftward()])],
      [1, leftward],
      [2, () => expr("memo", [this.any(size)])],
      [2, () => this.precedence(size, nested())],
    ]);
  }
}

/**
 * With `"lexed"`, a text grammar that is a lexer followed by a parser of tokens. With `parts`, one
 * that starts with a sequence of that many parsers.
 */
export function randomGrammar(dice: Dice, reads: InputKind | "lexed", parts?: number): Grammar {
  const count = dice.pick([0, 0, 1, 1, 2, 3]);
  const author = new Author(dice, reads === "lexed" ? "tokens" : reads, count);
  const shared = dice.list(0, 2, () => {
    const part = author.any(dice.int(1, 4));
    author.shared++;
    return dice.chance(40) ? expr("memo", [part]) : part;
  });
  const names = [...AWKWARD.filter(() => dice.chance(5)), "A", "B", "C"];
  const rules = dice.list(count, count, (index) => ({
    name: dice.maybe(60, names[index]),
    body: author.body(index, dice.int(2, 8)),
  }));
  const size = dice.int(2, 14);
  const top = () =>
    dice.weighted([
      [12, () => author.any(size)],
      [count && 8, () => author.rule(0)],
      [2, () => author.statements(size)],
      [1, () => author.precedence(size)],
      [reads === "text" ? 2 : 0, () => author.block(size + 4)],
    ]);
  const start = parts ? expr("seq", dice.list(parts, parts, top)) : top();
  return numbered(
    reads === "lexed"
      ? { reads: "text", start: expr("reparse", [expr("tokenize"), start]), rules, shared }
      : { reads, start, rules, shared },
  );
}

/** Gives each expression the number by which its callbacks appear in the log. */
export function numbered(grammar: Grammar): Grammar {
  partsOf(grammar).forEach((part, id) => (part.id = id));
  return grammar;
}
