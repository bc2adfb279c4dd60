import * as P from "pipeparse";
import * as C from "pipeparse/combinators";

const GROUPS = 19;
const COMMANDS = 10;

/** A language of commands with 400 rules: a script, its groups, their commands, and the options of each. */
export function largeGrammar() {
  const token = C.lexeme(P.trivia({ line: "#" }));
  const word = (text) => token(P.keyword(text));
  const name = token(P.regexp(/[a-z]\w*/).pipe(C.label("name")));
  const value = P.alt(token(P.integer()), token(P.quoted()), name);
  const upTo = (count) => Array.from({ length: count }, (_, index) => index);

  const rules = {
    Script: (r) => P.alt(...upTo(GROUPS).map((g) => r[`Group${g}`])).pipe(C.sepBy(token(";"))),
  };
  for (const g of upTo(GROUPS)) {
    rules[`Group${g}`] = (r) =>
      word(`group${g}`).pipe(C.next(P.alt(...upTo(COMMANDS).map((c) => r[`Command${g}_${c}`]))));
    for (const c of upTo(COMMANDS)) {
      rules[`Command${g}_${c}`] = (r) =>
        P.seq(word(`do${c}`), name, r[`Option${g}_${c}`].pipe(C.many())).pipe(
          C.combine((command, target, options) => ({ command, target, options })),
        );
      rules[`Option${g}_${c}`] = (r) =>
        P.alt(
          P.seqObj(token("--"), ["name", name], token("="), ["value", value]),
          r.Script.pipe(C.between(token("{"), token("}"))),
        );
    }
  }
  return P.createLanguage(rules).Script;
}

export const SHORT_LINE = 'group7 do3 disk --size=20 --label="backup"';
