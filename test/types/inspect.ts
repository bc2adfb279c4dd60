import { eof, integer, type ParseResult } from "pipeparse";
import { uint } from "pipeparse/binary";
import {
  complete,
  formatTrace,
  lint,
  profile,
  railroad,
  sample,
  toEbnf,
  trace,
  traceHtml,
  type Completion,
  type LintMessage,
  type RuleProfile,
  type Trace,
} from "pipeparse/inspect";
import { expectType, type TypeEqual } from "ts-expect";

const traced = trace(integer(), "1", { all: true, source: "a.txt" });
expectType<TypeEqual<typeof traced, Trace<number, string>>>(true);
expectType<TypeEqual<typeof traced.result, ParseResult<number>>>(true);
expectType<string>(formatTrace(traced) + traceHtml(trace(uint(8), new Uint8Array())));
// @ts-expect-error A text parser does not read bytes.
trace(integer(), new Uint8Array());
// @ts-expect-error Nor a byte parser text.
profile(uint(8), "1");

const rules = profile(integer(), "1");
expectType<TypeEqual<typeof rules, RuleProfile[]>>(true);

const completions = complete(integer(), "");
expectType<TypeEqual<typeof completions, Completion[]>>(true);
expectType<TypeEqual<Completion["kind"], "literal" | "label">>(true);

const messages = lint(uint(8));
expectType<TypeEqual<typeof messages, LintMessage[]>>(true);
expectType<string>(toEbnf(/a/) + railroad(uint(8), { title: "A byte" }));
// @ts-expect-error Not a parser.
lint(1);

const texts = sample(integer(), { seed: 1, count: 2, examples: ["1"] });
expectType<TypeEqual<typeof texts, string[]>>(true);
const buffers = sample(uint(8));
expectType<TypeEqual<typeof buffers, Uint8Array[]>>(true);
const ofAny = sample(eof());
expectType<TypeEqual<typeof ofAny, string[]>>(true);
// @ts-expect-error Examples are of the parser's own kind of input.
sample(uint(8), { examples: ["1"] });
