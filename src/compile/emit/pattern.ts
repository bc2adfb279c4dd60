import type { Kernel, PatternNode } from "../../core/node.js";
import type { Branches, Scan } from "../analysis/scan.js";
import type { Context, Target } from "../context.js";
import { emitClosure, emitFailure, inRanges, peek, yieldValue } from "./steps.js";

/** Where a scan's code goes when it does not match, and when it meets a character that it cannot judge. */
interface Exits {
  readonly miss: string;
  readonly unsure: string;
}

function emitCharacter(context: Context, scan: Scan, exits: Exits): void {
  const { code, program } = context;
  const { min, max, accepts, unsure } = scan;
  const test = (unit: string, otherwise: string): void => {
    const condition = `if (!(${inRanges(program, accepts!, unit)}))`;
    if (!unsure) return code.line(`${condition} ${otherwise}`);
    code.block(condition, () => {
      code.line(`if (${unit} > 127) break ${exits.unsure};`);
      code.line(otherwise);
    });
  };
  if (min === 1 && max === 1) {
    test(code.save("char", peek(program, "at")), `break ${exits.miss};`);
    code.line("at++;");
    return;
  }
  if (!min && max === 1) {
    return code.labelled("optional", (miss) =>
      emitCharacter(context, { ...scan, min: 1 }, { ...exits, miss }),
    );
  }
  const from = min || max < Infinity ? code.save("from", "at") : undefined;
  code.block(`for (; at < length${max < Infinity ? ` && at - ${from} < ${max}` : ""}; at++)`, () =>
    test(code.save("char", "input.charCodeAt(at)"), "break;"),
  );
  if (min) code.line(`if (at - ${from} < ${min}) break ${exits.miss};`);
}

function emitBranches(context: Context, branches: Branches, exits: Exits): void {
  const { code } = context;
  const emitScans = (scans: readonly Scan[], miss: string): void =>
    scans.forEach((scan) =>
      (scan.branches ? emitGroup : emitCharacter)(context, scan, { ...exits, miss }),
    );
  if (branches.length === 1) return emitScans(branches[0]!, exits.miss);
  code.labelled("either", (done) => {
    const from = code.save("from", "at");
    for (const scans of branches.slice(0, -1)) {
      code.labelled("branch", (next) => {
        emitScans(scans, next);
        code.line(`break ${done};`);
      });
      code.line(`at = ${from};`);
    }
    emitScans(branches.at(-1)!, exits.miss);
  });
}

function emitGroup(context: Context, { min, max, branches }: Scan, exits: Exits): void {
  const { code } = context;
  if (min === 1 && max === 1) return emitBranches(context, branches!, exits);
  const count = code.fresh("count");
  const counted = min || max < Infinity;
  const head = counted
    ? `for (let ${count} = 0; ${max < Infinity ? `${count} < ${max}` : ""}; ${count}++)`
    : "for (;;)";
  const round = (next: string): void => {
    const from = code.save("from", "at");
    code.labelled("round", (miss) => {
      emitBranches(context, branches!, { ...exits, miss });
      code.line(next);
    });
    if (min) code.line(`if (${count} < ${min}) break ${exits.miss};`);
    code.line(`at = ${from};`);
  };
  if (max === 1) return code.labelled("optional", (done) => round(`break ${done};`));
  code.block(head, () => {
    round("continue;");
    code.line("break;");
  });
}

const anyUnsure = (branches: Branches): boolean =>
  branches.some((scans) =>
    scans.some((scan) => scan.unsure || (scan.branches && anyUnsure(scan.branches))),
  );

function emitEngine(context: Context, { regexp, failure }: PatternNode, target: Target): void {
  const { code, program } = context;
  const name = program.data("regexp", regexp);
  code.line(`${name}.lastIndex = at;`);
  code.block(`if (!${name}.test(input))`, () => emitFailure(context, failure, target));
  // From the middle of a surrogate pair, the engine steps back.
  const end = code.save(
    "end",
    /[uv]/.test(regexp.flags) ? `Math.max(at, ${name}.lastIndex)` : `${name}.lastIndex`,
  );
  yieldValue(context, target, `input.slice(at, ${end})`);
  code.line(`at = ${end};`);
}

export function emitPattern(
  context: Context,
  parser: Kernel,
  node: PatternNode,
  target: Target,
): void {
  const { code, program } = context;
  if (node.group) return emitClosure(context, parser, target);
  code.line(program.streaming && `state.more(${program.data("regexp", node.regexp)}, at);`);
  const branches = program.patterns.scansOf(node.regexp);
  if (!branches) return emitEngine(context, node, target);

  const start = code.save("start", "at");
  const canMiss = branches.every((scans) => scans.some(({ min }) => min));
  code.labelled("match", (done) => {
    const scan = (unsure: string): void => {
      const matched = (miss: string): void => {
        emitBranches(context, branches, { miss, unsure });
        yieldValue(context, target, `input.slice(${start}, at)`);
        code.line(`break ${done};`);
      };
      if (!canMiss && branches.length === 1) return matched(done);
      code.labelled("scan", matched);
      emitFailure(context, node.failure, target, start);
    };
    if (!anyUnsure(branches)) return scan(done);
    code.labelled("ascii", scan);
    code.line(`at = ${start};`);
    emitClosure(context, parser, target);
  });
}
