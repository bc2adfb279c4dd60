import type { SyntaxNode } from "../types.js";

/** Some text that `refers` has marked. */
export interface NameUse {
  readonly name: string;
  readonly from: number;
  readonly to: number;
}

/** Some text that `declares` has marked. */
export interface Declaration {
  readonly kind: string;
  readonly name: string;
  readonly from: number;
  readonly to: number;
  /** Its rule: the nearest named one that holds more than the name, or else the root. */
  readonly node: SyntaxNode;
  /** Set if the name is from the option `as`, and so is not the text from `from` to `to`. */
  readonly implicit?: true;
}

/** What the names of one version of a document mean. Each declaration and each use is one object in all answers. */
export interface Names {
  /** In source order. */
  readonly declarations: readonly Declaration[];
  /** The uses that have no visible declaration, in source order. */
  readonly unresolved: readonly NameUse[];
  /** The declaration that holds an offset or ends there, or that the use there means. */
  declarationAt(offset: number): Declaration | undefined;
  /** The uses that mean a declaration, in source order. */
  referencesTo(declaration: Declaration): NameUse[];
  /** What a use at an offset could mean: the innermost first, then the latest. Of each name and kind there is one. */
  visibleAt(offset: number): Declaration[];
}

/** The options of `namesOf`. */
export interface NamesOptions {
  /** Names that differ only in case are the same. */
  ignoreCase?: boolean | undefined;
}
