import { readFileSync } from "node:fs";
import { join } from "node:path";
import { integer, skipUntil } from "pipeparse";
import { recover, sepBy } from "pipeparse/combinators";
import { examplesDir, importExample } from "../harness/paths.js";
import { flat, inTurns, onEngine } from "../harness/turns.js";

/** Each gives a parser, the parts of a valid text, and a way to break one part. */
const cases = {
  async script(scale, workDir) {
    const program = readFileSync(join(examplesDir, "samples/script.script"), "utf8");
    return {
      parser: await importExample("script", workDir),
      parts: Array(Math.round((scale * 1.5e6) / program.length)).fill(program),
      errors: 100 * scale,
      broken: (part) => part.replace(" = ", " = = "),
      separator: "",
    };
  },
  list: (scale) => ({
    parser: integer().pipe(
      recover(skipUntil(","), () => null),
      sepBy(","),
    ),
    parts: Array.from({ length: scale * 100_000 }, (_, index) => String(index % 1000)),
    errors: 500 * scale,
    broken: () => "x",
    separator: ",",
  }),
};

async function measure({ name, contender, workDir }, scale, rounds, untimed) {
  const { parser: given, parts, errors, broken, separator } = await cases[name](scale, workDir);
  const parser = onEngine(given, contender);
  const clean = flat(parts.join(separator));
  for (let index = 0; index < errors; index++) {
    const at = Math.floor(((index + 0.5) * parts.length) / errors);
    parts[at] = broken(parts[at]);
  }
  const text = flat(parts.join(separator));
  const parseBroken = () => {
    const result = parser.parse(text, { maxErrors: errors });
    if (result.errors.length !== errors || !result.recovered)
      throw new Error(`expected ${errors} errors and a value, but got ${result.errors.length}`);
  };
  return inTurns([() => void parser.parseOrThrow(clean), parseBroken], rounds, untimed);
}

/** Milliseconds for a clean parse and for one with errors; then for ten times as much of both. */
export async function run(request) {
  const [clean, broken] = await measure(request, 1, 5, 2);
  const [largeClean, large] = await measure(request, 10, 1, 0);
  return { clean, broken, largeClean, large };
}
