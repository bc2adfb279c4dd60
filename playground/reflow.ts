/** The start of a comment's line, and the dash of an item in a list. */
const LEAD = /^( *(?:\/\/|\*) +)(- )?(?=\S)/;

/** Breaks the comments that are wider than `width`, which an editor would wrap raggedly. */
export function reflowComments(code: string, width: number): string {
  const lines = code
    .split("\n")
    .map((line) =>
      line.length > width ? line.replace(/^( *)\/\*\* (.*) \*\/$/, "$1// $2") : line,
    );
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    const lead = LEAD.exec(line);
    const cut = line.lastIndexOf(" ", width);
    if (!lead || line.length <= width || cut <= lead[0].length) continue;
    const indent = lead[1] + (lead[2] ? "  " : "");
    const next = lines[index + 1] ?? "";
    const goesOn = LEAD.exec(next)?.[0] === indent;
    const rest = indent + line.slice(cut + 1) + (goesOn ? next.slice(indent.length - 1) : "");
    lines.splice(index, goesOn ? 2 : 1, line.slice(0, cut), rest);
  }
  return lines.join("\n");
}
