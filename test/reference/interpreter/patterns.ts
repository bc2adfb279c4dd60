/** An escape, a class, a group's opener, or any other character. */
const TOKEN = /\\[^]|\[(?:\\[^]|[^\]])*\]|\((?:\?(?:<?[=!]|:|<\w+>))?|[^]/g;

/** The source with `offset` for each `^` that begins an alternative of it, or of a leading group. */
function anchoredBy(offset: string, source: string): string {
  /** For the pattern and each open group, whether its alternatives start at the offset. */
  const leading = [true];
  let atOffset = true;
  return source.replace(TOKEN, (token) => {
    if (token === "^" && atOffset) return offset;
    if (token[0] === "(") leading.push(atOffset && token !== "(?<=" && token !== "(?<!");
    if (token === ")") leading.pop();
    atOffset = (token === "|" || token[0] === "(") && leading.at(-1);
    return token;
  });
}

/** The match of a pattern at just this offset, by the engine's own rules. */
export function matchAt(pattern: RegExp, input: string, at: number): RegExpExecArray | null {
  const { source, flags, multiline } = pattern;
  const before = input.slice(0, at);
  // From the middle of a surrogate pair the engine may step back, so this says "no further than".
  const offset = `(?<![\\s\\S]{${(/[uv]/.test(flags) ? [...before] : before).length + 1}})`;
  const sticky = new RegExp(
    multiline ? source : anchoredBy(offset, source),
    flags.replace(/[gy]/g, "") + "y",
  );
  sticky.lastIndex = at;
  const match = sticky.exec(input);
  // From the middle of a surrogate pair, a Unicode pattern may start one unit back.
  if (match) match[0] = match[0].slice(at - match.index);
  return match;
}
