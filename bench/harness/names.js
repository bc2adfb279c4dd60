const OWN = /^(pipeparse.*?)(-compiled)?(-crowded)?(?:@(.+))?$/;

/**
 * Reads a contender's name. A peer's is its module's. Ours is a module whose name starts with
 * `pipeparse`, and then how it is run: `-compiled`, `-crowded`, and `@REF` on another commit.
 */
export function readName(name) {
  const [own, module = name, compiled, crowded, ref] = OWN.exec(name) ?? [];
  return { own: !!own, module, compiled: !!compiled, crowded: !!crowded, ref };
}

/** The two contenders that a pipeparse module gives. */
export const bothEngines = (module = "pipeparse") => [module, `${module}-compiled`];

/** Keeps the contenders that `--only` and `--skip` leave in. */
export function select(names, { only, skip }) {
  return names.filter((name) => (!only || only.includes(name)) && !skip?.includes(name));
}

/** `select`, with each of ours followed by its twin on the commit of `--against`. */
export function selectWithTwins(names, options) {
  return select(names, options).flatMap((name) =>
    options.against && readName(name).own ? [name, `${name}@${options.against}`] : [name],
  );
}
