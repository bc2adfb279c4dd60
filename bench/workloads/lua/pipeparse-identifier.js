import { withNames } from "./spelling.js";

const NAME = String.raw`P.identifier(/[A-Za-z_]\w*/, { reserved: KEYWORDS })`;

export const grammar = (workDir) => withNames(workDir, "identifier", NAME);
