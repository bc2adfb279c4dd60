import { fromChevrotain } from "../../../harness/adapters.js";
import {
  createToken,
  EmbeddedActionsParser,
  Lexer,
  lexerOptions,
  parserOptions,
} from "../../../harness/chevrotain.js";
import { foldByPrecedence } from "../fold.js";
import { binary, call, LEVELS, NAME, name, NUMBER, number, unary } from "../language.js";

const tokens = [];
function token(name, pattern, options) {
  tokens.push(createToken({ name, pattern, ...options }));
  return tokens.at(-1);
}

token("Space", /[ \t\r\n]+/, { group: Lexer.SKIPPED });
const Name = token("Name", NAME);
const Numeral = token("Numeral", NUMBER);
const Open = token("Open", "(");
const Close = token("Close", ")");
const Comma = token("Comma", ",");
const Semicolon = token("Semicolon", ";");

// Token categories stand in for a choice among operators.
const Prefix = token("Prefix", Lexer.NA);
const Infix = token("Infix", Lexer.NA);
const levels = LEVELS.map((_, i) => token(`Level${i}`, Lexer.NA, { categories: [Infix] }));
for (const op of LEVELS.flat().sort((a, b) => b.length - a.length)) {
  const level = levels[LEVELS.findIndex((operators) => operators.includes(op))];
  token(`Operator${tokens.length}`, op, { categories: op === "-" ? [level, Prefix] : [level] });
}
token("Not", "!", { categories: [Prefix] });

function flatRule($, operand) {
  return $.RULE("expression", () => {
    const first = $.SUBRULE(operand);
    const pairs = [];
    $.MANY(() => {
      pairs.push([$.CONSUME(Infix).image, $.SUBRULE2(operand)]);
    });
    return $.RECORDING_PHASE ? first : foldByPrecedence(first, pairs);
  });
}

function rulePerLevel($, operand) {
  return levels.reduce((tighter, Operator, i) => {
    const rule = $.RULE(i === levels.length - 1 ? "expression" : `level${i}`, () => {
      let left = $.SUBRULE(tighter);
      $.MANY(() => {
        left = binary(left, $.CONSUME(Operator).image, $.SUBRULE2(i === 0 ? rule : tighter));
      });
      return left;
    });
    return rule;
  }, operand);
}

// As the performance guide says: the alternatives are built once, and MANY_SEP is avoided.
class ExpressionParser extends EmbeddedActionsParser {
  constructor(defineExpression) {
    super(tokens, parserOptions);
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the idiom of Chevrotain's own docs
    const $ = this;

    $.RULE("start", () => {
      const statements = [];
      $.MANY(() => {
        statements.push($.SUBRULE($.expression));
        $.CONSUME(Semicolon);
      });
      return statements;
    });

    const alternatives = [
      { ALT: () => name($.CONSUME(Name).image) },
      { ALT: () => number($.CONSUME(Numeral).image) },
      {
        ALT: () => {
          $.CONSUME(Open);
          const inner = $.SUBRULE($.expression);
          $.CONSUME(Close);
          return inner;
        },
      },
      // The inner operand reads any calls, so none is left for the loop below.
      { ALT: () => unary($.CONSUME(Prefix).image, $.SUBRULE($.operand)) },
    ];
    $.RULE("operand", () => {
      let tree = $.OR(alternatives);
      $.MANY(() => {
        tree = call(tree, $.SUBRULE($.argumentList));
      });
      return tree;
    });

    $.RULE("argumentList", () => {
      const args = [];
      $.CONSUME(Open);
      $.OPTION(() => {
        args.push($.SUBRULE($.expression));
        $.MANY(() => {
          $.CONSUME(Comma);
          args.push($.SUBRULE2($.expression));
        });
      });
      $.CONSUME(Close);
      return args;
    });

    defineExpression($, $.operand);
    $.performSelfAnalysis();
  }
}

export function build({ flat }) {
  const parser = new ExpressionParser(flat ? flatRule : rulePerLevel);
  return fromChevrotain(new Lexer(tokens, lexerOptions), parser);
}
