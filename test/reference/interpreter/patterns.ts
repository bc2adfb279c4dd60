/** An escape, a class, a group's opener, or any other character. */
const TOKEN = /\\[^]|\[(?:\\[^]|[^\]])*\]|\((?:\?(?:<?[=!]|:|<\w+>))?|[^]/g;

/** The source without each `^` that begins an alternative of the pattern, or of a leading group. */
function unanchored(source: string): string {
  /** For the pattern and each open group, whether its alternatives start at the offset. */
  const leading = [true];
  let atOffset = true;
  return source.replace(TOKEN, (token) => {
    if (token === "^" && atOffset) return "";
    if (token[0] === "(") leading.push(atOffset && token !== "(?<=" && token !== "(?<!");
    if (token === ")") leading.pop();
    atOffset = (token === "|" || token[0] === "(") && leading.at(-1);
    return token;
  });
}

/** The match of a pattern at just this offset, by the engine's own rules. */
export function matchAt(pattern: RegExp, input: string, at: number): RegExpExecArray | null {
  const { source, flags, multiline } = pattern;
  const sticky = new RegExp(
    multiline ? source : unanchored(source),
    flags.replace(/[gy]/g, "") + "y",
  );
  sticky.lastIndex = at;
  const match = sticky.exec(input);
  // From the middle of a surrogate pair, a Unicode pattern may start one unit back.
  if (match) match[0] = match[0].slice(at - match.index);
  return match;
}
