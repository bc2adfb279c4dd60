import { bundleExample } from "../harness/prepare.js";
import { judge, printTable, printTargets, withSpread } from "../harness/report.js";
import { collect, ENGINES, select } from "../harness/rounds.js";
import { runJob } from "../harness/spawn.js";

const texts = { json: '{"a": [1, true]}', toml: "a = [1, true]\n" };
const TOML_COMPILED = "toml, pipeparse-compiled";

export function measureStartup(options) {
  const names = Object.keys(texts).flatMap((example) =>
    select(ENGINES, options).map((engine) => `${example}, ${engine}`),
  );
  if (names.length === 0) return [];
  const entries = collect(names, options.rounds, {
    measure(name) {
      const [example, engine] = name.split(", ");
      const bundle = bundleExample(example, options.workDir, "cjs");
      return runJob("startup", {
        example,
        bundle,
        text: texts[example],
        compiled: engine !== "pipeparse",
      });
    },
  });
  const title = "From a fresh process to a first result: ms (the first parse includes compile())";
  const headings = ["import", "build", "first parse", "total", "warm build", "warm first parse"];
  printTable(title, headings, entries, ({ figures }) => Object.values(figures).map(withSpread));

  const targets = entries
    .filter(({ name }) => name === TOML_COMPILED)
    .map(({ figures }) =>
      judge("compiling TOML and a first parse, cold", figures?.first.median, " ms", { atMost: 20 }),
    );
  printTargets(targets);
  return [{ measurement: "startup", title, unit: "ms", entries, targets }];
}
