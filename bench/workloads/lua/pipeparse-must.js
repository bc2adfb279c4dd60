import { withNames } from "./spelling.js";

const NAME = String.raw`P.regexp(/[A-Za-z_]\w*/).pipe(
  C.must((word) => !KEYWORDS.includes(word), (word) => word + " is a keyword"),
)`;

export const grammar = (workDir) => withNames(workDir, "must", NAME);
