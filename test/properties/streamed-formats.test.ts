import fc from "fast-check";
import { many } from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { parseStream } from "pipeparse/stream";
import { cutsOf, drain } from "../behaviour/stream/support.js";
import { expr, partsOf, showCase } from "../reference/grammar.js";
import { build, cases, interpret } from "../reference/index.js";
import { assertSame } from "./agreement.js";
import { settings } from "./settings.js";

/** A stream refuses these, shows them its buffer, or does not count the lines of bytes. */
const DIFFERS = /"op":"(recover|custom|block|aligned|throwing)"|"group":true/;
const FORMS = /^(counted[A-Z]|store|dispatch|lengthPrefixed|atOffset|origin|align|ascii)/;

test("random formats stream as they parse, at every cut", async () => {
  let streamed = 0;
  const holds = async ({ grammar: bare, runs }) => {
    if (DIFFERS.test(JSON.stringify(bare)) || !partsOf(bare).some(({ op }) => FORMS.test(op)))
      return;
    const grammar = { ...bare, start: expr("origin", [bare.start]) };
    const { parser } = build(grammar);
    const engines = [parser, parser.pipe(compile())];
    for (const { input } of runs.slice(0, 3)) {
      const whole = interpret({ ...grammar, start: expr("many", [grammar.start]) }, input);
      if (!whole?.outcome.result || whole.unspecified || input.length > 24) continue;
      const { value, errors } = parser.pipe(many()).parse(input);
      streamed++;
      for (const chunks of cutsOf(input)) {
        for (const engine of engines) {
          const { values, error } = await drain(parseStream(engine, chunks));
          const where = `${showCase({ grammar, runs: [{ input, options: {} }] })}\ncut as ${chunks.map(({ length }) => length)}`;
          assertSame(error ? (error.errors ?? error) : values, errors ?? value, where);
        }
      }
    }
  };
  await fc.assert(fc.asyncProperty(cases("bytes"), holds), settings(400));
  expect(streamed).toBeGreaterThan(100);
}, 600_000);
