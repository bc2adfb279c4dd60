/** About three significant digits, and never an exponent. */
export function figure(value) {
  const size = Math.abs(value);
  return value.toFixed(size >= 100 ? 0 : size >= 10 ? 1 : 2);
}

/** A median, with half the range of its rounds as a percentage of it. */
export function withSpread({ median, min, max, samples }) {
  if (samples.length < 2 || median <= 0) return figure(median);
  return `${figure(median)} ${`±${Math.round((50 * (max - min)) / median)}%`.padStart(4)}`;
}

/** Prints a row for each entry, and under the table the reason for each one that failed. */
export function printTable(title, headings, entries, cellsOf) {
  const rows = [
    ["", ...headings],
    ...entries.map((e) => [e.name, ...(e.error === undefined ? cellsOf(e) : ["FAILED"])]),
  ];
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i]?.length ?? 0)));
  console.log(`\n${title}\n`);
  for (const row of rows) {
    const cells = row.map((cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i])));
    console.log(`  ${cells.join("   ")}`.trimEnd());
  }
  for (const { name, error } of entries) {
    if (error !== undefined) console.log(`\n  ${name} FAILED: ${error.replaceAll("\n", "\n    ")}`);
  }
}

/** Judges a figure against `{ atLeast }` or `{ atMost }`. It has no value if a contender failed. */
export function judge(name, value, unit, bound) {
  const met = value >= (bound.atLeast ?? -Infinity) && value <= (bound.atMost ?? Infinity);
  const verdict = value === undefined ? "not measured" : met ? "met" : "missed";
  return { name, value, unit, ...bound, verdict };
}

export function printTargets(targets) {
  if (targets.length > 0) console.log();
  for (const { name, value, unit, atLeast, atMost, verdict } of targets) {
    const bound = atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`;
    const mark = verdict === "met" ? verdict : verdict.toUpperCase();
    const measured = value === undefined ? "" : `: ${figure(value)}${unit}`;
    console.log(`  ${mark.padEnd(6)}  ${name}${measured} (${bound}${unit})`);
  }
}
