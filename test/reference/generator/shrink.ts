import { expr, partsOf, rewrite, type Case, type Expr, type Grammar } from "../grammar.js";
import { bytesOf } from "./inputs.js";

/** The settings that hold one entry for each part. */
const PER_PART = ["ignored", "keys"];

/** Simpler expressions that can stand where this one does. */
function* simpler(part: Expr): Generator<Expr> {
  const { op, of } = part;
  // What comes after a lexer reads tokens, and cannot stand in its place.
  if (of[0]?.op === "tokenize") return;
  if (op === "regexp") yield expr("string", [], { text: part.examples[0] });
  if (op !== "ascii") yield* of;
  if (of.length || op === "rule" || op === "shared") yield expr("succeed", [], { value: 0 });
  for (const index of of.keys()) {
    const fewer = { ...part, of: of.toSpliced(index, 1) };
    for (const key of PER_PART) if (part[key]) fewer[key] = part[key].toSpliced(index, 1);
    if (/^(alt|longest|seq|seqObj|combine|generate)$/.test(op)) yield fewer;
    if (op === "precedence" && index)
      yield { ...fewer, operators: part.operators.toSpliced(index - 1, 1) };
  }
  if (op === "regexp") yield* simplerPatterns(part);
}

function* simplerPatterns(part: Expr): Generator<Expr> {
  if (part.group !== undefined) return yield { ...part, group: undefined };
  for (const key of ["source", "flags"]) {
    for (const length of [6, 4, 3, 2, 1]) {
      for (let at = 0; at + length <= part[key].length; at++) {
        const shorter = { ...part, [key]: part[key].slice(0, at) + part[key].slice(at + length) };
        if (isPattern(shorter)) yield shorter;
      }
    }
  }
}

function isPattern({ source, flags }: Expr): boolean {
  try {
    return !!new RegExp(source, flags);
  } catch {
    return false;
  }
}

function* simplerGrammars(grammar: Grammar): Generator<Grammar> {
  const parts = partsOf(grammar);
  // `reparse` needs its first part to yield input, and the others a number.
  const fixed = parts
    .filter(({ op }) =>
      /^(reparse|counted[A-Z].*|store|dispatch|lengthPrefixed|atOffset)$/.test(op),
    )
    .map(({ of }) => of[0]);
  for (const part of parts.filter((part) => !fixed.includes(part))) {
    for (const other of simpler(part))
      yield rewrite(grammar, (each) => (each.id === part.id ? { id: part.id, ...other } : each));
  }
}

/** Cases that are one step simpler, the boldest first. */
export function* simplerCases({ grammar, runs }: Case): Generator<Case> {
  if (runs.length > 1) for (const run of runs) yield { grammar, runs: [run] };
  for (const other of simplerGrammars(grammar)) yield { grammar: other, runs };
  for (const [index, { input, options }] of runs.entries()) {
    const having = (run) => ({ grammar, runs: runs.with(index, run) });
    for (const [key, value] of Object.entries(options))
      if (value !== undefined) yield having({ input, options: { ...options, [key]: undefined } });
    for (let at = 0; at < input.length; at++) {
      const units = [...input.slice(0, at), ...input.slice(at + 1)];
      const shorter = {
        text: () => units.join(""),
        bytes: () => bytesOf(units),
        tokens: () => units,
      };
      const start = options.start > at ? options.start - 1 : options.start;
      yield having({ input: shorter[grammar.reads](), options: { ...options, start } });
    }
  }
}
