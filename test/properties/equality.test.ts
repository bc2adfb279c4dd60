import { build, OPS } from "../reference/build.js";
import { cases } from "../reference/index.js";
import { KINDS } from "../support/kinds.js";
import { assertAgreement } from "./agreement.js";
import { check } from "./settings.js";

const NEVER_MATCH = ["fail", "abort"];
const NEVER_FAIL = `succeed abort position get set update rest restBytes takeWhile`.split(" ");

/** How often each thing has happened, over all the runs of this file. */
const counts = new Map<string, number>();
const count = (event: string) => counts.set(event, (counts.get(event) ?? 0) + 1);
const rarerThan = (least: number, events: string[]) =>
  events.filter((event) => (counts.get(event) ?? 0) < least);

function eventsOf({ result, thrown, cycle }): string[] {
  if (cycle) return ["left recursion without memo"];
  if (thrown) return [thrown.startsWith("GrammarError") ? "empty loop" : "a callback threw"];
  if (result.ok)
    return [
      "success",
      ...(result.warnings ? ["warnings"] : []),
      ...("end" in result ? ["success of a prefix"] : []),
    ];
  const { kind, message, expected, context } = result.error;
  return Object.entries({
    failure: true,
    limit: kind === "limit",
    "several expected": expected.length > 1,
    "nothing expected": message.startsWith("unexpected ") && !message.includes("indent"),
    rejection: kind === "syntax" && !/^(un)?expected /.test(message),
    "bad indentation": /indentation/.test(message),
    context: context.length > 0,
    "several errors": result.errors.length > 1,
    recovered: "recovered" in result,
  }).flatMap(([event, happened]) => (happened ? [event] : []));
}

function countKinds(grammar): void {
  const parsers = new Set([build(grammar).parser]);
  for (const { node } of parsers) {
    count(`a node of kind ${node.kind}`);
    for (const child of node.kind === "rule" ? [node.target()] : node.children) parsers.add(child);
  }
}

describe("the interpreter, the closures and the compiled code", () => {
  test.each([
    ["text", 550],
    ["bytes", 300],
    ["tokens", 60],
    ["lexed", 80],
  ])("agree on random grammars over %s", (reads, runs) => {
    check(cases(reads), runs, (drawn) => {
      countKinds(drawn.grammar);
      for (const reference of assertAgreement(drawn)) {
        count("run");
        if (!reference || reference.unspecified) count("no verdict");
        else [...reference.events, ...eventsOf(reference.outcome)].forEach(count);
        if (reference?.outcome.result) count(`${reads} ${reference.outcome.result.ok}`);
      }
    });
  });
});

describe("those grammars and inputs", () => {
  test("hold every kind of node", () => {
    expect(KINDS.length).toBeGreaterThan(15);
    expect(
      rarerThan(
        20,
        KINDS.map((kind) => `a node of kind ${kind}`),
      ),
    ).toEqual([]);
  });

  test("make every op match, and fail", () => {
    const matching = OPS.filter((op) => !NEVER_MATCH.includes(op)).map((op) => `${op} matched`);
    const failing = OPS.filter(
      (op) => !NEVER_FAIL.includes(op) && !/^(skip[PU]|optional)/.test(op),
    );
    expect(rarerThan(1, [...matching, ...failing.map((op) => `${op} failed`)])).toEqual([]);
  });

  test("are both accepted and refused, for each kind of input", () => {
    const verdicts = ["text", "bytes", "tokens", "lexed"].flatMap((reads) => [
      `${reads} true`,
      `${reads} false`,
    ]);
    expect(rarerThan(100, verdicts)).toEqual([]);
    expect(counts.get("success")).toBeGreaterThan(counts.get("run") / 4);
    expect(counts.get("no verdict") ?? 0).toBeLessThan(counts.get("run") / 25);
  });

  test("end in every way that a run can", () => {
    expect(
      rarerThan(5, [
        "success of a prefix",
        "warnings",
        "several expected",
        "nothing expected",
        "rejection",
        "context",
        "limit",
        "bad indentation",
        "several errors",
        "recovered",
        "a committed failure ended the run",
        "an abort ended the run",
        "a callback threw",
        "empty loop",
        "left recursion without memo",
        "left recursion grew",
        "memo was reused",
        "operators were chained",
        "blocks were nested",
      ]),
    ).toEqual([]);
  });
});
