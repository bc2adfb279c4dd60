import { withNames } from "./spelling.js";

const NAME = String.raw`P.not(P.alt(...KEYWORDS.map((word) => P.keyword(word)))).pipe(C.next(/[A-Za-z_]\w*/))`;

export const grammar = (workDir) => withNames(workDir, "not", NAME);
