// A `recover` goes before `repair`, and its errors have no fix. So the examples that recover take
// that operator as an argument, and can be built without it.
import type { Diagnostic, Parser } from "pipeparse";

export type Recovery = <F>(
  skipper: Parser<unknown>,
  placeholder: (error: Diagnostic) => F,
) => <T>(parser: Parser<T>) => Parser<T | F>;

export const noRecovery: Recovery = () => (parser) => parser;
