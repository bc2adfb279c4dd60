export const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

/** Prints a table in Markdown. */
export function printTable(headings: string[], rows: string[][]): void {
  const rule = headings.map((_, column) => (column ? "--:" : "---"));
  for (const cells of [headings, rule, ...rows]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}
