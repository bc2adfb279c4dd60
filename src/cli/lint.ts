import { printable } from "../format/cells.js";
import type { Parser } from "../index.js";
import { lint } from "../inspect/index.js";

/** Prints the mistakes in a grammar. Tells whether it has none. */
export function printLint(parser: Parser<unknown, never>, name: string): boolean {
  const findings = lint(parser, { strict: true });
  for (const { code, message } of findings) console.log(printable(`${code}: ${message}`));
  if (!findings.length) console.log(printable(`No mistakes found in ${name}.`));
  return !findings.length;
}
