import { furthest, SETTLED, type Note } from "./notes.js";
import { COMMITTED, success, type Env, type Handler, type Reader } from "./reader.js";

/** Tells whether a failure of one pass is the same as one of another. */
export const originOf = ({ path }: Reader, note: Note) =>
  note.origin ?? `${path}${note.rank} ${note.message ?? ""}`;

const indexOf = (reader: Reader, note: Note) =>
  reader.job.known.findIndex(({ origin }) => origin === originOf(reader, note));

export const isKnown = (reader: Reader, note: Note) => indexOf(reader, note) >= 0;

/** In the first pass nothing recovers, so there is nothing to turn off. */
export const muted = ({ job }: Reader, env: Env): Env =>
  job.known.length ? { ...env, muted: true } : env;

export const recover: Handler = (reader, part, at, env) => {
  const { job } = reader;
  const [parser, skipper] = part.of;
  const [result, notes] =
    env.misplaced?.rank === at ? [COMMITTED, [env.misplaced]] : reader.apart(parser, at, env);
  reader.keep(notes);
  const failure = !result.ok && !env.muted && furthest(notes);
  if (!failure) return result;
  const index = indexOf(reader, failure);
  if (index < 0 && !reader.path) job.offered.push(failure);
  // An error is one only once those before it have been recovered from.
  if (index < 0 || index > job.reached) return result;

  const [skipped] = reader.apart(skipper, at, muted(reader, env));
  if (!skipped.ok || (skipped.end === at && env.mustSkip === at)) return result;
  if (index === job.reached) {
    job.reached++;
    job.offered = [];
  }
  reader.keep([SETTLED]);
  const placeholder = reader.callbacks(part).wrap(job.known[index].error);
  return success(placeholder, skipped.end, { ...env, recovery: { start: at } });
};
