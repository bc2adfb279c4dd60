export { grammarSupport, type GrammarSupportOptions } from "./grammar-support.js";
export { syntaxDocument } from "./language.js";
