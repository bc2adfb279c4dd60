import { importExample } from "../../harness/paths.js";

export const grammar = (workDir) => importExample("lua", workDir);
