import { bothEngines, readName, selectWithTwins } from "../harness/names.js";
import { bundleExample } from "../harness/prepare.js";
import { figure, figureCells, printTable } from "../harness/report.js";
import { collect } from "../harness/rounds.js";
import { runJob, siteOf } from "../harness/spawn.js";

const texts = { json: '{"a": [1, true]}', toml: "a = [1, true]\n" };

const libraries = {
  pipeparse: ["pipeparse", "pipeparse/combinators"],
  parsimmon: ["parsimmon"],
};

/** An import is short and noise only adds to it, so this shows the least of many, taken in turns. */
function measureImports(options) {
  const entries = collect(
    selectWithTwins(Object.keys(libraries), options),
    { ...options, rounds: 5 * options.rounds, pretenuring: ["on"] },
    {
      measure(contender, flags) {
        const specifiers = libraries[readName(contender).module];
        const time = (format) =>
          runJob("import", { contender, format, specifiers }, options, flags);
        return { ...time("import"), ...time("require") };
      },
    },
  );
  const title = "Loading the library and its combinators in a fresh process: the least ms";
  printTable({ id: "import", title, headings: ["import", "require"] }, entries, ({ figures }) =>
    Object.values(figures).map(({ min }) => figure(min)),
  );
  return { measurement: "import", title, unit: "ms", entries };
}

export function measureStartup(options) {
  const names = Object.keys(texts).flatMap((example) =>
    selectWithTwins(bothEngines(), options).map((engine) => `${example}, ${engine}`),
  );
  if (names.length === 0) return [];
  const entries = collect(names, options, {
    measure(name, flags) {
      const [example, contender] = name.split(", ");
      const bundle = bundleExample(example, siteOf(contender, options), "cjs");
      const request = { contender, example, bundle, text: texts[example] };
      return runJob("startup", request, options, flags);
    },
  });
  const title = "From a fresh process to a first result: ms (the first parse includes compile())";
  const headings = ["Import", "Build", "First parse", "Total", "Warm build", "Warm first parse"];
  printTable({ id: "startup", title, headings }, entries, figureCells);
  return [{ measurement: "startup", title, unit: "ms", entries }, measureImports(options)];
}
