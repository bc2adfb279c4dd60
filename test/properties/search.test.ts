import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { build, cases } from "../reference/index.js";
import { check } from "./settings.js";

test("search gives what a parse from each offset would", () => {
  // A keyword and a reserved word also look at where the try began, and `recover` needs a whole parse.
  const omit = ["keyword", "identifier", "recover", "abort", "throwing"];
  check(cases("text", { omit }), 150, ({ grammar, runs }) => {
    const parser = build(grammar).parser.pipe(C.mark());
    for (const { input } of runs.filter((run) => run.input.length < 12)) {
      const expected = [];
      try {
        for (let from = +input.startsWith("\ufeff"); from < input.length;) {
          const { ok, value, end, error } = parser.parse(input, { start: from, prefix: true });
          if (error?.kind === "limit") return;
          if (ok && end > from) expected.push({ value, from, to: end });
          from =
            ok && end > from ? end : from + String.fromCodePoint(input.codePointAt(from)).length;
        }
      } catch (error) {
        if (error instanceof P.GrammarError) return;
        throw error;
      }
      expect([...P.search(parser, input)]).toEqual(expected);
    }
  });
});
