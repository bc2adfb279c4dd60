import type { Expr } from "../grammar.js";
import {
  backtracks,
  FAILED,
  Halt,
  Mistake,
  NoVerdict,
  sameEnv,
  withSpace,
  type Env,
  type Handler,
  type Reader,
} from "./reader.js";

/** Past this the interpreter's own stack is at risk. */
const MAX_RULES = 40;

function naming(name: string | undefined, run) {
  try {
    return run();
  } catch (thrown) {
    if (thrown instanceof Mistake) thrown.rule ??= name;
    throw thrown;
  }
}

function enter(reader: Reader, body: Expr, name: string | undefined, at: number, env: Env) {
  const { rules, memos, options } = reader.job;
  if (rules.length >= (options.maxDepth ?? 2500))
    throw new Halt({ ...reader.rejection("nested too deeply", at, at), kind: "limit" });
  if (rules.length >= MAX_RULES) throw new NoVerdict();
  const again = rules.findIndex(
    (rule) =>
      rule.body === body &&
      rule.reader === reader &&
      rule.at === at &&
      rule.memos === memos.length &&
      sameEnv(rule.env, env),
  );
  if (again >= 0) {
    const cycle = rules.slice(again).flatMap((rule) => rule.name ?? []);
    throw new Mistake("left recursion", cycle);
  }
  rules.push({ body, name, reader, at, env, memos: memos.length });
  const result = naming(name, () => reader.run(body, at, env));
  rules.pop();
  return result;
}

/** Runs a memoised parser, and again on its own result for as long as that gets longer. */
function grow(reader: Reader, entry): void {
  const { part, at, env } = entry;
  const notes = [];
  reader.job.memos.push(entry);
  for (;;) {
    const [result, more] = reader.apart(part.of[0], at, env);
    notes.push(...more);
    // What was worked out from the seed is forgotten with it.
    reader.memo = reader.memo.filter((other) => other.running || !other.seeds.has(entry));
    if (backtracks(result) || (result.ok && entry.result.ok && result.end <= entry.result.end))
      break;
    if (entry.result.ok && result.ok) reader.job.events.add("left recursion grew");
    entry.result = result;
    if (!result.ok || !entry.seeds.has(entry)) break;
  }
  reader.job.memos.pop();
  entry.seeds.delete(entry);
  entry.running = false;
  entry.notes = notes;
}

export const recursion: Record<string, Handler> = {
  named: (reader, { of, name }, at, env) => naming(name, () => reader.run(of[0], at, env)),
  lazy: (reader, { of }, at, env) => enter(reader, of[0], undefined, at, env),

  rule(reader, { index }, at, env) {
    const { body, name } = reader.job.grammar.rules[index];
    return enter(reader, body, name, at, env);
  },

  memo(reader, part, at, env) {
    // What `recover` does depends on how many errors the pass has recovered from.
    const { reached } = reader.job;
    let entry = reader.memo.find(
      (entry) =>
        entry.part === part &&
        entry.at === at &&
        sameEnv(entry.env, env) &&
        (entry.running || entry.reached === reached),
    );
    if (entry) {
      reader.job.events.add("memo was reused");
    } else {
      // `seeds` holds the running entries whose results so far this one rests on.
      entry = {
        part,
        at,
        env: { ...env, warnings: undefined, space: undefined },
        reached,
        running: true,
        result: FAILED,
        notes: [],
        seeds: new Set(),
      };
      reader.memo.push(entry);
      grow(reader, entry);
    }
    for (const seed of entry.running ? [entry] : entry.seeds)
      reader.job.memos.at(-1).seeds.add(seed);
    reader.keep(entry.notes);
    const { result } = entry;
    if (!result.ok) return entry.running ? reader.fail(at) : result;
    const { warnings = [], space } = result.env;
    const joined = {
      ...result.env,
      warnings: [...(env.warnings ?? []), ...warnings],
      space: env.space,
    };
    return { ...result, env: space ? withSpace(joined, space.start, space.end) : joined };
  },
};
