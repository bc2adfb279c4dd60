import type { Factory } from "./link.js";

/** That of the package. Generated code calls the library's internals, so it fits no other. */
export const VERSION = "0.1.0";

/** The default export of a module that `precompile` wrote. What it holds is the library's own affair. */
export interface PrecompiledCode {
  readonly version: string;
}

/** The code of the grammar, or of a part that is compiled apart. */
export interface Routine {
  /** The one kind of input that it reads. */
  readonly kind: number;
  /** For a whole input, outside any trimmed span. */
  readonly whole: Factory;
  /** For every other run. */
  readonly general: Factory;
}

/** What the module holds in this version. Parsers go by their index in `readShape`. */
export interface CodeModule extends PrecompiledCode {
  readonly shape: string;
  readonly isLarge: boolean;
  /** The rules that have no code, since they are broken or the grammar has no end. */
  readonly shut: readonly number[];
  readonly routines: Readonly<Record<number, Routine>>;
}
