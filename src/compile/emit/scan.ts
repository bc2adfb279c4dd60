// A pattern as loops over characters. These move `at` as they go, even on the way to a miss.
import { charactersOf, type Characters } from "../../regexp/characters.js";
import { complement, overlap } from "../../regexp/ranges.js";
import type { Branches, Term } from "../../regexp/read.js";
import type { Context, Next } from "../context.js";
import { invitesLongRuns, runPattern, SHORT_RUN } from "./long-run.js";
import { braced } from "./steps.js";
import { inRanges, peek, unitAt } from "./units.js";

export interface Exits {
  /** The statement to run where there is no match. */
  readonly miss: string;
  /** The label to break to at a character that only the regexp engine can judge. */
  readonly unsure: string;
}

/** An expression that reads the character at `at` into `char`, and tells whether it is in a set. */
function readAndTest({ code, program }: Context, characters: Characters): string {
  code.needs("let char;");
  const inside =
    program.streaming && program.ascii
      ? "(at < length || state.monitor?.reachedEnd())"
      : "at < length";
  return program.once(
    characters,
    () =>
      `${inside} && (char = ${unitAt(program, "at")}, ${inRanges(program, characters.accepts, "char")})`,
  );
}

function emitCharacter(context: Context, term: Term, exits: Exits, next?: Next): void {
  const { code, program } = context;
  const { min, max } = term;
  const characters = charactersOf(term);
  const { accepts, unsure } = characters;
  const matches = readAndTest(context, characters);
  const long = !program.ascii && max > SHORT_RUN && invitesLongRuns(accepts);
  const bound = long ? SHORT_RUN : max;
  const from = max !== 1 && (min > 1 || bound < Infinity) && code.save("from", "at");
  if (min === 1 || max === 1) {
    // A choice that has tested for this set leaves nothing to test.
    if (next?.among && !overlap(next.among, complement(accepts))) code.line("at++;");
    else {
      code.line(`if (${next ? inRanges(program, accepts, next.name) : matches}) at++;`);
      // At the end `char` is left over from earlier, which at worst asks the engine needlessly.
      if (unsure) code.line(`else if (${next?.name ?? "char"} > 127) break ${exits.unsure};`);
      if (min) code.line("else " + exits.miss);
    }
    if (max === 1) return;
  }
  code.line(`while (${bound < Infinity ? `at - ${from} < ${bound} && ` : ""}${matches}) at++;`);
  if (long) {
    const run = program.names.constant("run", runPattern(accepts));
    const skip = `at = ${program.names.helper("skipRun")}(${run}, input, at, ${max - bound});`;
    const then = unsure ? braced(skip, `char = ${peek(program, "at")};`) : skip;
    code.line(`if (at - ${from} === ${bound}) ${then}`);
  }
  if (unsure) code.line(`if (char > 127) break ${exits.unsure};`);
  if (min > 1) code.line(`if (at - ${from} < ${min}) ${exits.miss}`);
}

function emitRow(context: Context, row: readonly Term[], exits: Exits, next?: Next): void {
  row.forEach((term, index) => {
    const emit = term.kind === "group" ? emitGroup : emitCharacter;
    emit(context, term, exits, index === 0 ? next : undefined);
  });
}

export function emitBranches(
  context: Context,
  branches: Branches,
  exits: Exits,
  next?: Next,
): void {
  const { code } = context;
  const last = branches.length - 1;
  if (!last) return emitRow(context, branches[0]!, exits, next);
  const done = code.openLabelled("either");
  const from = code.save("from", "at");
  for (let i = 0; i < last; i++) {
    const miss = `break ${code.openLabelled("branch")};`;
    emitRow(context, branches[i]!, { miss, unsure: exits.unsure }, next);
    code.line(`break ${done};`);
    code.close();
    code.line(`at = ${from};`);
  }
  emitRow(context, branches[last]!, exits, next);
  code.close();
}

function emitGroup(context: Context, term: Term, exits: Exits, next?: Next): void {
  const { code } = context;
  const { min, max } = term;
  if (min === 1 && max === 1) return emitBranches(context, term.branches, exits, next);
  const label = code.fresh(max === 1 ? "optional" : "rounds");
  const count = max !== 1 && (min || max < Infinity) ? code.declare("count", "0") : "";
  const bound = max < Infinity ? ` ${count} < ${max}` : "";
  code.open(max === 1 ? label + ":" : `${label}: for (;${bound};${count && ` ${count}++`})`);
  const miss = `{ at = ${code.save("from", "at")}; break ${label}; }`;
  emitBranches(context, term.branches, { miss, unsure: exits.unsure });
  code.close();
  if (min) code.line(`if (${count} < ${min}) ${exits.miss}`);
}
