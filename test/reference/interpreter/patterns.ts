import { NoVerdict } from "./reader.js";

/** An escape, a class, a group's opener, or any other character. */
const TOKEN = /\\[^]|\[(?:\\[^]|[^\]])*\]|\((?:\?(?:<?[=!]|:|<\w+>))?|[^]/g;

/** The source with `assertion` for each `^` that begins an alternative, outside lookbehinds. */
function anchoredBy(source: string, assertion: string): string {
  const groups: string[] = [];
  let previous = "|";
  return source.replace(TOKEN, (token) => {
    const begins = previous === "|" || previous[0] === "(";
    previous = token;
    if (token[0] === "(") groups.push(token);
    if (token === ")") groups.pop();
    const behind = groups.some((opener) => opener === "(?<=" || opener === "(?<!");
    return token === "^" && begins && !behind ? assertion : token;
  });
}

/** The match of a pattern at just this offset, by the engine's own rules. */
export function matchAt(pattern: RegExp, input: string, at: number): RegExpExecArray | null {
  // Engines differ on what a Unicode pattern does from the middle of a surrogate pair.
  if (pattern.unicode && at && input.codePointAt(at - 1) > 0xffff) throw new NoVerdict();
  const before = pattern.unicode ? [...input.slice(0, at)].length : at;
  const { source, flags, multiline } = pattern;
  const sticky = new RegExp(
    multiline ? source : anchoredBy(source, `(?<=^[^]{${before}})`),
    flags.replace(/[gy]/g, "") + "y",
  );
  sticky.lastIndex = at;
  return sticky.exec(input);
}
