// What changes how a failure is reported, or whether it can be backtracked from.
import { noteLabel } from "./labels.js";
import { furthest, unsettled, type Note } from "./notes.js";
import { COMMITTED, FAILED, Halt, Mistake, success, type Handler } from "./reader.js";
import { muted } from "./recovery.js";

const relabelling: Handler = (reader, { of, name }, at, env) => {
  const [result, notes] = reader.apart(of[0], at, env);
  const atStart = unsettled(notes).filter((note) => note.rank === at && !note.message);
  reader.keep(notes.filter((note) => !atStart.includes(note)));
  if (atStart.length) reader.keep([{ ...furthest(atStart), expected: name ? [name] : [] }]);
  return result;
};

export const reporting: Record<string, Handler> = {
  label(reader, part, at, env) {
    noteLabel(reader, part);
    return relabelling(reader, part, at, env);
  },
  hidden: relabelling,

  context(reader, { of, name }, at, env) {
    const within = (note: Note) => ({ ...note, context: [name, ...note.context] });
    try {
      const [result, notes] = reader.apart(of[0], at, env);
      reader.keep(notes.map(within));
      return result;
    } catch (thrown) {
      throw thrown instanceof Halt ? new Halt(within(thrown.note)) : thrown;
    }
  },

  debug(reader, part, at, env) {
    const { debug } = reader.callbacks(part);
    try {
      const result = reader.run(part.of[0], at, env);
      debug();
      return result;
    } catch (thrown) {
      if (thrown instanceof Halt || thrown instanceof Mistake) debug();
      throw thrown;
    }
  },

  lookahead(reader, { of }, at, env) {
    const [result, notes] = reader.apart(of[0], at, env);
    if (result.ok) return success(result.value, at, env);
    reader.keep(notes);
    return result;
  },

  not(reader, { of, name }, at, env) {
    const [result] = reader.apart(of[0], at, muted(reader, env));
    return result.ok ? reader.fail(at, ...(name ? [name] : [])) : success(undefined, at, env);
  },

  required(reader, { of }, at, env) {
    const result = reader.run(of[0], at, env);
    return result.ok ? result : COMMITTED;
  },

  commitIfConsumed(reader, { of }, at, env) {
    const [result, notes] = reader.apart(of[0], at, env);
    reader.keep(notes);
    return !result.ok && furthest(notes)?.rank > at ? COMMITTED : result;
  },

  attempt(reader, { of }, at, env) {
    const result = reader.run(of[0], at, env);
    return result.ok ? result : FAILED;
  },
};
