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

/**
 * The source of a pattern without each `^` that begins an alternative, outside a lookbehind. The
 * pattern runs sticky, so those would otherwise mean the start of the input and not the offset.
 */
export function withoutAnchors(source: string): string {
  let last = "|";
  return source.replace(TOKEN, (token) =>
    token === "^" && /^[(|](?!\?<[=!])/.test(last) ? "" : (last = token),
  );
}
