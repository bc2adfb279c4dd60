import { structureOf } from "../analysis/structure.js";
import type { CoreParser } from "../core/node.js";
import { asParser } from "../core/parser.js";
import type { Run } from "../core/state.js";
import type { NotAStep, SameOperator } from "../core/types.js";
import { refuseUncalled } from "../core/uncalled.js";
import { helpers, type Library } from "../linker/library.js";
import { linked, type Factory, type Variant } from "../linker/link.js";
import { generator } from "./generate.js";
import { compiledWhenHot, hotSwapper } from "./hot.js";
import { isLateRefusal, mayGenerate } from "./permission.js";
import { isLarge, kindOf } from "./size-up.js";

function evaluate(source: string): Factory | undefined {
  try {
    return new Function("data", `${source}//# sourceURL=pipeparse-compiled.js\n`) as Factory;
  } catch (error) {
    if (isLateRefusal(error)) return undefined;
    throw error;
  }
}

function load(root: CoreParser, variant: Variant, apart: Library["apart"]): Run | undefined {
  if (!mayGenerate()) return undefined;
  const parsers: CoreParser[] = [];
  const write = generator(root, variant, { indexOf: (parser) => parsers.push(parser) - 1 });
  const loaded = [new Map<CoreParser, Run | undefined>(), new Map<CoreParser, Run | undefined>()];
  const loadPart = (parser: CoreParser, keep: boolean): Run | undefined => {
    const runs = loaded[+keep]!;
    if (!runs.has(parser)) runs.set(parser, evaluate(write(parser, keep))?.({ library, parsers }));
    return runs.get(parser);
  };
  const library: Required<Library> = {
    ...helpers,
    apart,
    whenHot: (rule) => compiledWhenHot(rule, apart),
    lateParts: ({ node }) => structureOf(node).lateParts?.(node, hotSwapper(apart)),
    functionOf: (parser, keep) =>
      (mayGenerate() && loadPart(parser, keep)) || ((state, at) => parser.run(state, at, keep)),
  };
  return loadPart(root, true);
}

/** `compiled` holds the parts of this grammar that are compiled apart, such as those for other input. */
function compiledForm(
  parser: CoreParser,
  compiled = new WeakMap<CoreParser, CoreParser>(),
): CoreParser {
  const apart = (other: CoreParser): CoreParser =>
    compiled.get(other) ?? compiledForm(other, compiled);
  const result = linked(parser, "compile", (root) => ({
    kind: () => kindOf(root),
    isLarge: () => isLarge(root),
    load: (variant) => load(root, variant, apart),
  }));
  compiled.set(parser, result);
  return result;
}

/**
 * Runs this parser as generated JavaScript, with equal values, spans and errors. Where `new
 * Function` is forbidden, it runs uncompiled.
 *
 * @example
 * integer().pipe(sepBy(","), compile()).parseOrThrow("1,2"); // => [1, 2]
 */
export function compile(this: NotAStep): SameOperator;
export function compile(given?: unknown): SameOperator {
  refuseUncalled(given, "compile");
  return (parser) => compiledForm(asParser(parser));
}
