export { openDocument } from "./document.js";
export type { DocumentOptions, Highlight, SyntaxDocument, SyntaxNode } from "./types.js";
