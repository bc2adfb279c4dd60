export { openDocument } from "./document.js";
export { namesOf } from "./names/names-of.js";
export type { Declaration, Names, NamesOptions, NameUse } from "./names/types.js";
export type {
  DocumentOptions,
  Highlight,
  RepairOptions,
  RuleNode,
  SyntaxDocument,
  SyntaxNode,
} from "./types.js";
export { repair } from "./repair/repair.js";
