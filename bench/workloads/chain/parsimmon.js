import P from "parsimmon";
import { fromParsimmon } from "../../harness/adapters.js";

export const parse = fromParsimmon(
  P.regexp(/[a-z]+/).chain((name) =>
    P.seq(P.string(": "), P.regexp(/\d+/).or(P.string(name)), P.string(";")).map(([, value]) => ({
      name,
      value,
    })),
  ),
);
