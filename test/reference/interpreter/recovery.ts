import { furthest, type Note } from "./notes.js";
import { COMMITTED, success, type Env, type Handler, type Reader } from "./reader.js";

/** Tells whether a failure of one pass is the same as one of another. */
export function originOf(reader: Reader, note: Note): string {
  const { origin, rank, message = "" } = reader.lift(note);
  return origin ?? `${rank} ${message}`;
}

const indexOf = (reader: Reader, note: Note) =>
  reader.job.known.findIndex(({ origin }) => origin === originOf(reader, note));

export const isKnown = (reader: Reader, note: Note) => indexOf(reader, note) >= 0;

/** In the first pass nothing recovers, so there is nothing to turn off. */
export const muted = ({ job }: Reader, env: Env): Env =>
  job.known.length ? { ...env, muted: true } : env;

/** The index of the error that a failure is, if it is time to recover from it. */
export function claim(reader: Reader, failure: Note | undefined, env: Env): number | undefined {
  if (!failure || env.muted) return undefined;
  const index = indexOf(reader, failure);
  if (index < 0) reader.job.offered.push(reader.lift(failure));
  // An error is one only once those before it have been recovered from.
  return index >= 0 && index <= reader.job.reached ? index : undefined;
}

/** Whether a failure in a branch that was given up is an error on which nothing else acts. */
function isLastResort(reader: Reader, failure: Note, env: Env): boolean {
  if (env.muted) return false;
  reader.job.abandoned.push(originOf(reader, failure));
  return !!reader.job.known[indexOf(reader, failure)]?.lastResort;
}

export const recover: Handler = (reader, part, at, env) => {
  const { job } = reader;
  const [parser, skipper] = part.of;
  const [result, notes] =
    env.misplaced?.at === at ? [COMMITTED, [env.misplaced.note]] : reader.apart(parser, at, env);
  reader.keep(notes);
  const failure = furthest(notes);
  const mayAct = !result.ok || (failure?.rank > result.end && isLastResort(reader, failure, env));
  const index = mayAct ? claim(reader, failure, env) : undefined;
  if (index === undefined) return result;

  const [skipped] = reader.apart(skipper, at, muted(reader, env));
  if (!skipped.ok) return result;
  if (env.mustLeave && reader.stretch(at, skipped.end).startsWith(env.mustLeave)) return result;
  if (index === job.reached) {
    job.reached++;
    job.offered = [];
    job.abandoned = [];
  }
  reader.keep([{ ...furthest(notes), settles: true }]);
  return success(reader.callbacks(part).wrap(job.known[index].error), skipped.end, {
    ...skipped.env,
    muted: undefined,
    misplaced: undefined,
    recoveries: (env.recoveries ?? 0) + 1,
    recoveredFrom: reader.stretch(at),
  });
};
