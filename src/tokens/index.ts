export { anyItem, item } from "./item.js";
export { lexer, type Lexer, type LexerOptions } from "./lexer.js";
export type { Token } from "./tokenize.js";
export type { TokenRule } from "./rules.js";
