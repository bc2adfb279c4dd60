/** About three significant digits, and never an exponent. */
export function figure(value) {
  const size = Math.abs(value);
  return value.toFixed(size >= 99.95 ? 0 : size >= 9.995 ? 1 : 2);
}

/** A median, with half the range of its rounds as a percentage of it. */
export function withSpread({ median, min, max, samples }) {
  if (samples.length < 2 || median <= 0) return figure(median);
  return `${figure(median)} ±${Math.round((50 * (max - min)) / median)}%`;
}

export const figureCells = ({ figures }) => Object.values(figures).map(withSpread);

/** What has been printed under an id, for `--update`. */
export const blocks = new Map();

export function printBlock(id, text) {
  console.log(text);
  if (id) blocks.set(id, text);
}

/** A table in Markdown, laid out as Prettier would, so that it reads well in a terminal too. */
function markdown([headings, ...rows]) {
  const widths = headings.map((_, i) =>
    Math.max(3, ...[headings, ...rows].map((row) => row[i]?.length ?? 0)),
  );
  const line = (row) => {
    const cells = widths.map((width, i) => (row[i] ?? "")[i ? "padStart" : "padEnd"](width));
    return `| ${cells.join(" | ")} |`;
  };
  const rule = widths.map((width, i) => (i ? ":" : "").padStart(width, "-"));
  return [headings, rule, ...rows].map(line).join("\n");
}

/** Prints a row for each entry, and under the table the reason for each one that failed. */
export function printTable({ id, title, headings }, entries, cellsOf) {
  const rows = entries.map((e) => [e.name, ...(e.error === undefined ? cellsOf(e) : ["FAILED"])]);
  console.log(`\n${title}\n`);
  printBlock(id, markdown([["", ...headings], ...rows]));
  for (const { name, error } of entries) {
    if (error !== undefined) console.log(`\n${name} FAILED: ${error.replaceAll("\n", "\n  ")}`);
  }
}
