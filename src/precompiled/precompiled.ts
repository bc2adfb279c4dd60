import type { CoreParser } from "../core/node.js";
import { asParser } from "../core/parser.js";
import { isStackOverflow } from "../core/stack.js";
import type { Run } from "../core/state.js";
import type { SameOperator } from "../core/types.js";
import { refuseUncalled } from "../core/uncalled.js";
import { helpers } from "../linker/library.js";
import { linked, type Loader, type Variant } from "../linker/link.js";
import { VERSION, type CodeModule, type PrecompiledCode } from "../linker/module.js";
import { readShape, sourceOf } from "../linker/shape.js";

/** The parsers of a grammar, if it has the shape that the code was made for. */
function fit(root: CoreParser, { shut, shape }: CodeModule): readonly CoreParser[] | false {
  const live = readShape(root, (index) => shut.includes(index));
  return live.shape === shape && live.parsers;
}

function loaderOf(root: CoreParser, code: CodeModule): Loader {
  let fitted: ReturnType<typeof fit> | undefined;

  const loadRoutine = (index: number, { kind, streaming, trimming }: Variant): Run | undefined => {
    const parsers = (fitted ??= fit(root, code));
    const routine = code.routines[index];
    if (!parsers || routine?.kind !== kind) return undefined;
    const apart = (part: CoreParser): CoreParser =>
      linked(part, "precompiled", () => loaderAt(parsers.indexOf(part)));
    const library = { ...helpers, apart };
    return (streaming || trimming ? routine.general : routine.whole)({ library, parsers });
  };

  const loaderAt = (index: number): Loader => ({
    kind: () => code.routines?.[index]?.kind ?? 0,
    isLarge: () => index === 0 && code.isLarge,
    load(variant) {
      try {
        return loadRoutine(index, variant);
      } catch (error) {
        if (isStackOverflow(error)) throw error;
        // A broken rule throws again if a run reaches it, and a damaged module is a stale one.
        return undefined;
      }
    },
  });
  return loaderAt(0);
}

/**
 * Runs this parser as the code that `precompile` made of it, with no `eval` and none of the compiler.
 * If the grammar's shape or the library's version has changed since, it runs uncompiled.
 *
 * @example
 * const stale = { version: "0.0.0" };
 * integer().pipe(precompiled(stale)).parseOrThrow("7"); // => 7
 */
export function precompiled(code: PrecompiledCode): SameOperator {
  refuseUncalled(code, "precompiled");
  const isCurrent = (code as PrecompiledCode | undefined)?.version === VERSION;
  return (parser) => {
    const root = sourceOf(asParser(parser));
    if (!isCurrent) return root;
    return linked(root, "precompiled", (live) => loaderOf(live, code as CodeModule));
  };
}
