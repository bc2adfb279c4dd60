import { fromChevrotain } from "../../harness/adapters.js";
import {
  createToken,
  EmbeddedActionsParser,
  Lexer,
  lexerOptions,
  parserOptions,
} from "../../harness/chevrotain.js";
import { NUMBER, setMember, STRING, unquote } from "./values.js";

const tokens = [];
function token(name, pattern, options) {
  tokens.push(createToken({ name, pattern, ...options }));
  return tokens.at(-1);
}

token("Space", /[ \t\r\n]+/, { group: Lexer.SKIPPED });
const Text = token("Text", STRING);
const Numeral = token("Numeral", NUMBER);
const Comma = token("Comma", ",");
const Colon = token("Colon", ":");
const OpenBrace = token("OpenBrace", "{");
const CloseBrace = token("CloseBrace", "}");
const OpenBracket = token("OpenBracket", "[");
const CloseBracket = token("CloseBracket", "]");
const True = token("True", "true");
const False = token("False", "false");
const Null = token("Null", "null");

// As the performance guide says: the alternatives are built once, and MANY_SEP is avoided.
class JsonParser extends EmbeddedActionsParser {
  constructor() {
    super(tokens, parserOptions);
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the idiom of Chevrotain's own docs
    const $ = this;

    const alternatives = [
      { ALT: () => unquote($.CONSUME(Text).image) },
      { ALT: () => Number($.CONSUME(Numeral).image) },
      { ALT: () => $.SUBRULE($.object) },
      { ALT: () => $.SUBRULE($.array) },
      { ALT: () => ($.CONSUME(True), true) },
      { ALT: () => ($.CONSUME(False), false) },
      { ALT: () => ($.CONSUME(Null), null) },
    ];
    $.RULE("start", () => $.OR(alternatives));

    $.RULE("object", () => {
      const object = {};
      $.CONSUME(OpenBrace);
      $.OPTION(() => {
        const first = unquote($.CONSUME(Text).image);
        $.CONSUME(Colon);
        setMember(object, first, $.SUBRULE($.start));
        $.MANY(() => {
          $.CONSUME(Comma);
          const key = unquote($.CONSUME2(Text).image);
          $.CONSUME2(Colon);
          setMember(object, key, $.SUBRULE2($.start));
        });
      });
      $.CONSUME(CloseBrace);
      return object;
    });

    $.RULE("array", () => {
      const array = [];
      $.CONSUME(OpenBracket);
      $.OPTION(() => {
        array.push($.SUBRULE($.start));
        $.MANY(() => {
          $.CONSUME(Comma);
          array.push($.SUBRULE2($.start));
        });
      });
      $.CONSUME(CloseBracket);
      return array;
    });

    $.performSelfAnalysis();
  }
}

export const parse = fromChevrotain(new Lexer(tokens, lexerOptions), new JsonParser());
