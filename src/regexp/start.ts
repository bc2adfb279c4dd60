// What a pattern does at its first character. Every bundle with a pattern carries this, so it
// rewrites the source token by token and leaves the thinking to the regexp engine.

/**
 * One token. The groups catch a lookaround's opener; an assertion or an unusual escape; and other
 * syntax. What is left matches one character.
 */
const TOKEN =
  /(\(\?<?[=!])|([$^]|\\[pPuk][{<].*?[}>]|\\[bBcux\d])|(\(\?.*?[:>]|\{\d+,?\d*\}|[()|*+?])|\[(\\.|[^\]])*\]|\\?./gu;

/**
 * A pattern that matches a single character if `regexp` might consume it first. Each atom may also
 * match at the end, and an assertion or an unusual escape might be anything.
 */
export function startOf({ source, flags }: RegExp): RegExp {
  const relaxed = source.replace(
    TOKEN,
    (token, look?: string, unknown?: string, syntax?: string) =>
      look ? "(?:[^]?|" : (syntax ?? `(?:${unknown ? "[^]?" : token}|$)`),
  );
  // With the `v` flag classes nest, which the tokens do not follow, so any character may start it.
  return new RegExp(/v/.test(flags) ? "" : `^(?:${relaxed})$`, flags.replace(/[gy]/g, ""));
}

/** Whether a pattern is one character or class under `*`. */
export function isClassLoop({ source, flags }: RegExp): boolean {
  const outline = source.replace(
    TOKEN,
    (_, look?: string, unknown?: string, syntax?: string) => look ?? unknown ?? syntax ?? ".",
  );
  return !/v/.test(flags) && outline === ".*";
}

/**
 * A copy that matches only at `lastIndex`, so that the user's own pattern is never changed. Without
 * the `m` flag it loses each `^` that begins one of its alternatives, or a leading group's: those
 * would otherwise mean the start of the input, not the offset.
 */
export function sticky({ source, flags }: RegExp): RegExp {
  let leading = true;
  /** For each open group, whether it began at the offset. */
  const groups = [leading];
  const unanchored = source.replace(TOKEN, (token) => {
    if (token === "^" && leading && !/m/.test(flags)) return "";
    // In a lookbehind, or under an inline `m` flag, `^` keeps its own meaning.
    if (token[0] === "(") groups.push((leading &&= !/<[=!]|m.*:/.test(token)));
    else leading = token === "|" && groups.at(-1)!;
    if (token === ")") groups.pop();
    return token;
  });
  return new RegExp(unanchored, flags.replace(/[gy]/g, "") + "y");
}

/** Makes a test of whether a match may start with a code unit. It is exact in no case but "no". */
export function mayStartWith(regexp: RegExp): (code: number) => boolean {
  const start = startOf(regexp);
  return (code) => start.test(String.fromCharCode(code));
}
