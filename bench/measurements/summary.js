import { bothEngines, readName } from "../harness/names.js";
import { printTable, withSpread } from "../harness/report.js";
import { ratio } from "./speed.js";

/** A row for each of our grammars in each race. */
function grammarsOf(races) {
  return races.flatMap(({ title, entries }) => {
    const own = entries.map(({ name }) => readName(name)).filter(({ own }) => own);
    return [...new Set(own.map(({ module }) => module))].sort().map((module) => ({
      name: title + module.replace(/^pipeparse(?:-(.+))?/, (_, form) => (form ? `, ${form}` : "")),
      engines: bothEngines(module),
      entries,
    }));
  });
}

/** Prints all the races of a run in two tables, and a third for `--against`. */
export function printSummary(races, { against }) {
  const grammars = grammarsOf(races);
  if (grammars.length === 0) return;
  const headings = ["Uncompiled", "Compiled"];
  const speed = (entry) => (entry?.overall ? withSpread(entry.overall) : "");

  printTable(
    { id: "speed", title: "pipeparse: MB/s", headings },
    grammars,
    ({ engines, entries }) => engines.map((own) => speed(entries.find(({ name }) => name === own))),
  );

  const pairs = grammars.flatMap((grammar) =>
    grammar.entries.filter(({ name }) => !readName(name).own).map((peer) => ({ ...grammar, peer })),
  );
  if (pairs.length > 0) {
    printTable(
      {
        id: "peers",
        title: "Times as fast as each peer",
        headings: ["Peer", "Its MB/s", ...headings],
      },
      pairs,
      ({ engines, entries, peer }) => [
        peer.name,
        speed(peer),
        ...engines.map((own) => ratio(entries, own, peer.name)),
      ],
    );
  }

  if (against) {
    printTable(
      { id: "against", title: `Times as fast as ${against}`, headings },
      grammars,
      ({ engines, entries }) => engines.map((own) => ratio(entries, own, `${own}@${against}`)),
    );
  }
}
