import { mapped, spanned, undoable } from "../../core/kinds/transform/transform.js";
import type { Callback, CoreParser } from "../../core/node.js";
import type { Span } from "../../core/results.js";
import { precedenceTable } from "./climber.js";
import type { PrecedenceNode } from "./node.js";

/** An operand or an operator, with the trimmed span of all that was read for it. */
interface Located {
  readonly value: unknown;
  readonly span: Span;
}

/**
 * A table that passes each value that an operator builds through `mapSpan`. Its operands carry their
 * spans with them, so the kernel's climber needs to know nothing of this.
 */
export function spannedTable(
  children: readonly CoreParser[],
  operators: PrecedenceNode["operators"],
  mapSpan: (value: never, span: Span) => unknown,
): CoreParser {
  const locate = (value: unknown, span: Span): Located => ({ value, span });
  const building =
    (build: Callback) =>
    (...parts: unknown[]): Located => {
      const located = parts as Located[];
      const span = { ...located[0]!.span, end: located.at(-1)!.span.end };
      return locate(mapSpan(build(...located.map(({ value }) => value)) as never, span), span);
    };
  const table = precedenceTable(
    children.map((child) => spanned(child, locate, true)),
    operators.map((operator) => ({ ...operator, build: building(operator.build) })),
  );
  return undoable(
    mapped(table, ({ value }: Located) => value),
    { type: "spannedTable" },
  );
}
