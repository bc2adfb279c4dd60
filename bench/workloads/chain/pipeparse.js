import { regexp, seq } from "pipeparse";
import { chain, map, or } from "pipeparse/combinators";

export const grammar = () =>
  regexp(/[a-z]+/).pipe(
    chain((name) =>
      seq(": ", regexp(/\d+/).pipe(or(name)), ";").pipe(map(([, value]) => ({ name, value }))),
    ),
  );
