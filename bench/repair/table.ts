export const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

/** The share of the items that pass, or a dash if there are none. */
export function shareOf<T>(items: readonly T[], test: (item: T) => boolean): string {
  return items.length ? percent(items.filter(test).length / items.length) : "–";
}

/** Prints a table in Markdown, unless it has no rows. */
export function printTable(headings: string[], rows: string[][]): void {
  if (!rows.length) return;
  const rule = headings.map((_, column) => (column ? "--:" : "---"));
  for (const cells of [headings, rule, ...rows]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}
