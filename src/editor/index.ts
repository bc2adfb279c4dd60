export { openDocument } from "./document.js";
export type { DocumentOptions, Highlight, SyntaxDocument, SyntaxNode } from "./types.js";
export { repair } from "./repair/repair.js";
