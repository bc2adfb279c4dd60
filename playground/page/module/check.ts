import type { LanguageSupport } from "@codemirror/language";
import type { Parser } from "pipeparse";
import { grammarSupport } from "pipeparse/codemirror";
import { evaluate } from "./evaluate.js";
import { findingsIn, locate, type Finding } from "./locate.js";
import type { Mistake } from "./mistake.js";

export interface Grammar {
  source: string;
  parser: Parser<unknown>;
  support: LanguageSupport;
}

/** A verdict has a grammar or a mistake. It has findings if lint could read the grammar. */
export interface Verdict {
  grammar?: Grammar;
  mistake?: Mistake;
  findings?: Finding[];
  /** Whether the findings are those of strict lint. */
  isStrict?: boolean;
}

/** Builds a grammar and tries it, as some mistakes only show once it parses. */
export function check(source: string, input: string): Verdict {
  const verdict: Verdict = {};
  try {
    const parser = evaluate(source);
    verdict.findings = findingsIn(parser, source);
    const support = grammarSupport(parser);
    parser.parse(input);
    verdict.grammar = { source, parser, support };
  } catch (error) {
    verdict.mistake = locate(error, source, input);
  }
  return verdict;
}

/** Adds the findings of strict lint. That may take seconds, so it is not done at each key. */
export function checkStrictly(verdict: Verdict): Verdict {
  const { grammar, isStrict } = verdict;
  if (!grammar || isStrict) return verdict;
  return { ...verdict, findings: findingsIn(grammar.parser, grammar.source, true), isStrict: true };
}
