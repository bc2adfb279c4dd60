import { TOKENS } from "../alphabet.js";
import { quote } from "./diagnostics.js";
import { matchAt } from "./patterns.js";
import { success, type Env, type Handler, type Reader } from "./reader.js";

const item = (reader: Reader, at: number, env: Env, test, name: string) =>
  at < reader.input.length && test(reader.input[at])
    ? success(reader.input[at], at + 1, env)
    : reader.fail(at, name);

/** The longest match, then a string before a pattern, then the earlier rule. */
function bestToken(input: string, at: number) {
  const matches = Object.entries(TOKENS).flatMap(([kind, { rule }]) => {
    const exact = typeof rule === "string";
    const text = exact ? input.startsWith(rule, at) && rule : matchAt(rule, input, at)?.[0];
    return text ? [{ kind, text, exact }] : [];
  });
  return matches.sort((a, b) => b.text.length - a.text.length || b.exact - a.exact)[0];
}

export const tokens: Record<string, Handler> = {
  anyItem: (reader, _, at, env) => item(reader, at, env, () => true, "any item"),
  item: (reader, part, at, env) => item(reader, at, env, reader.callbacks(part).test, part.name),

  token(reader, { kind }, at, env) {
    const { rule } = TOKENS[kind];
    const name = typeof rule === "string" ? quote(rule) : kind;
    return item(reader, at, env, (token) => token.kind === kind, name);
  },

  tokenize(reader, _, at, env) {
    const { input } = reader;
    const found = [];
    while ((at += matchAt(/\s*/, input, at)[0].length) < input.length) {
      const { kind, text } = bestToken(input, at) ?? {};
      if (!kind) return reader.fail(at, "token");
      found.push({ kind, text, start: at, end: at + text.length });
      at += text.length;
    }
    return success(found, at, env);
  },
};
