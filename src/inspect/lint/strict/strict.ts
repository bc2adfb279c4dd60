import type { Grammar } from "../../../analysis/walk.js";
import type { CoreParser } from "../../../core/node.js";
import type { Input } from "../../../core/state.js";
import type { StrictLintMessage } from "../message.js";
import { reportMisreading } from "./cures.js";
import { Exponentials } from "./exponential.js";
import { Groupings } from "./grouping.js";
import { misreadingsIn, whittled, type Misreading } from "./misreadings.js";
import { sentencesOf, type Sentence } from "./sentences.js";
import { Trials } from "./trials.js";

/** The mistakes that show only when a grammar is run. The shortest sentences go first, as the best examples. */
export function strictFindings(root: CoreParser, grammar: Grammar): StrictLintMessage<Input>[] {
  const trials = new Trials(root);
  const studies = [new Exponentials(grammar, trials), new Groupings(grammar, trials)];
  const misreadings = new Map<CoreParser, Misreading>();
  /** Each with the decisions that it needs, if any. */
  const valid: Sentence[] = [];
  const seen = new Set<string>();

  const sentences = [...sentencesOf(root)].sort((a, b) => a.input.length - b.input.length);
  for (const sentence of sentences) {
    const { input } = sentence;
    if (trials.isSpent) break;
    if (typeof input === "string" && seen.has(input)) continue;
    const verdict = trials.run(input);
    if (verdict.outcome === "accepted") {
      if (typeof input === "string") seen.add(input);
      valid.push({ input, decisions: [] });
      for (const each of studies) each.study(input, verdict);
    } else if (verdict.outcome === "refused") {
      const misread = whittled(trials, sentence);
      if (!misread) continue;
      valid.push(misread);
      for (const found of misreadingsIn(trials, misread, (parser) => !misreadings.has(parser)))
        misreadings.set(found.decision.parser, found);
    }
  }
  return [
    ...[...misreadings.values()].map((found) => reportMisreading(found, grammar, trials, valid)),
    ...studies.flatMap(({ messages }) => messages),
  ];
}
