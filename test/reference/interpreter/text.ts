import { expr } from "../grammar.js";
import { quote, visible } from "./diagnostics.js";
import { matchAt } from "./patterns.js";
import { FAILED, NoVerdict, success, type Env, type Handler, type Reader } from "./reader.js";

const BUILT_IN = {
  anyChar: [/[^]/u, "any character"],
  letter: [/\p{L}/u, "letter"],
  lower: [/\p{Ll}/u, "lowercase letter"],
  upper: [/\p{Lu}/u, "uppercase letter"],
  digit: [/[0-9]/, "digit"],
  whitespace: [/\s+/, "whitespace"],
  optWhitespace: [/\s*/],
  newline: [/\r\n|\r|\n/, "newline"],
  endOfLine: [/\r\n|\r|\n|$/, "end of line"],
};

function pattern(reader: Reader, at: number, env: Env, regexp: RegExp, ...expected: string[]) {
  const match = matchAt(regexp, reader.input, at);
  return match ? success(match[0], at + match[0].length, env) : reader.fail(at, ...expected);
}

function character(reader: Reader, at: number, env: Env, test, ...expected: string[]) {
  const char = matchAt(/[^]/u, reader.input, at)?.[0];
  return char && test(char) ? success(char, at + char.length, env) : reader.fail(at, ...expected);
}

const codeOf = (char: string) => char.codePointAt(0);

function startsWith(input: string, at: number, text: string, ignoreCase?): boolean {
  const lower = (some: string) => some.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  if (ignoreCase === "ascii") return lower(input.slice(at, at + text.length)) === lower(text);
  if (!ignoreCase) return input.slice(at, at + text.length) === text;
  const source = [...text].map((char) => `\\u{${codeOf(char).toString(16)}}`).join("");
  return !!matchAt(new RegExp(source, "iu"), input, at);
}

/** Where a block comment ends, from just inside it; -1 if it does not. */
function commentEnd(input: string, at: number, [open, close]: string[], nested: boolean): number {
  while (at >= 0 && at < input.length) {
    if (input.startsWith(close, at)) return at + close.length;
    const opens = nested && input.startsWith(open, at);
    at = opens ? commentEnd(input, at + open.length, [open, close], nested) : at + 1;
  }
  return -1;
}

export const text: Record<string, Handler> = {
  string: (reader, { text, ignoreCase }, at, env) =>
    startsWith(reader.input, at, text, ignoreCase)
      ? success(text, at + text.length, env)
      : reader.fail(at, quote(text)),

  stringFrom(reader, { texts }, at, env) {
    const longestFirst = texts.toSorted((first, second) => second.length - first.length);
    const strings = longestFirst.map((text) => expr("string", [], { text }));
    return reader.run(expr("alt", strings), at, env);
  },

  keyword(reader, { text, ignoreCase, word }, at, env) {
    const end = at + text.length;
    const wordCharacter = word ? new RegExp(word) : /[\p{L}\p{M}\p{Nd}_]/u;
    return startsWith(reader.input, at, text, ignoreCase) &&
      !matchAt(wordCharacter, reader.input, end)
      ? success(text, end, env)
      : reader.fail(at, quote(text));
  },

  identifier(reader, { reserved, ignoreCase }, at, env) {
    const name = pattern(reader, at, env, /[a-cA-C]+/, "name");
    if (!name.ok || !reserved.includes(ignoreCase ? name.value.toLowerCase() : name.value))
      return name;
    const found = "reserved word " + quote(name.value);
    reader.keep([{ rank: at, expected: ["name"], context: [], found, matched: name.value.length }]);
    return FAILED;
  },

  regexp(reader, { source, flags, group = 0 }, at, env) {
    // A repeated group can make the engine itself take exponential time.
    if (/\)([*+]|\{\d,\})/.test(source) && reader.input.length - at > 10) throw new NoVerdict();
    const regexp = new RegExp(source, flags);
    const match = matchAt(regexp, reader.input, at);
    if (!match) return reader.fail(at, visible(String(regexp)));
    const value =
      group === true ? match : (typeof group === "string" ? match.groups : match)[group];
    return success(value, at + match[0].length, env);
  },

  builtIn: (reader, { name }, at, env) => pattern(reader, at, env, ...BUILT_IN[name]),

  oneOf: (reader, { chars }, at, env) =>
    character(reader, at, env, (char) => [...chars].includes(char), ...[...chars].map(quote)),

  noneOf(reader, { chars }, at, env) {
    const name = `any character except ${quote(chars)}`;
    return character(reader, at, env, (char) => ![...chars].includes(char), name);
  },

  range(reader, { from, to }, at, env) {
    const inside = (char) => codeOf(from) <= codeOf(char) && codeOf(char) <= codeOf(to);
    return character(reader, at, env, inside, `${quote(from)} to ${quote(to)}`);
  },

  charWhere: (reader, part, at, env) =>
    character(reader, at, env, reader.callbacks(part).test, part.name),

  takeWhile(reader, part, at, env) {
    const { test } = reader.callbacks(part);
    let end = at;
    for (let next; (next = character(reader, end, env, test)).ok;) end = next.end;
    return success(reader.input.slice(at, end), end, env);
  },

  take(reader, { count }, at, env) {
    if (count < 0) return reader.reject(`a count of ${count} is negative`, at, at);
    const chars = [...reader.input.slice(at)].slice(0, count);
    if (chars.length < count) return reader.fail(at, `${count} character${count > 1 ? "s" : ""}`);
    return success(chars.join(""), at + chars.join("").length, env);
  },

  rest: ({ input }, _, at, env) => success(input.slice(at), input.length, env),

  trivia(reader, { line, block, nested, newlines = true }, at, env) {
    const { input } = reader;
    while (at < input.length) {
      if (/\s/.test(input[at]) && (newlines || !/[\r\n]/.test(input[at]))) {
        at++;
      } else if (block && input.startsWith(block[0], at)) {
        const end = commentEnd(input, at + block[0].length, block, nested);
        const unclosed = `unclosed comment: no ${quote(block[1])} ends it`;
        if (end < 0) return reader.reject(unclosed, at, input.length);
        at = end;
      } else if (line && input.startsWith(line, at)) {
        at += matchAt(/[^\r\n]*/, input, at)[0].length;
      } else {
        break;
      }
    }
    return success(undefined, at, env);
  },

  integer(reader, { sign = true, bigint }, at, env) {
    const digits = pattern(reader, at, env, sign ? /[+-]?\d+/ : /\d+/, "integer");
    if (!digits.ok) return digits;
    if (bigint) return { ...digits, value: BigInt(digits.value) };
    return Number.isSafeInteger(Number(digits.value))
      ? { ...digits, value: Number(digits.value) }
      : reader.reject("integer is too large to hold exactly", at, digits.end);
  },

  decimal(reader, { sign = true }, at, env) {
    const syntax = new RegExp(`${sign ? "[+-]?" : ""}(\\d*\\.)?\\d+(e[+-]?\\d+)?`, "i");
    const digits = pattern(reader, at, env, syntax, "number");
    if (!digits.ok) return digits;
    return Number.isFinite(Number(digits.value))
      ? { ...digits, value: Number(digits.value) }
      : reader.reject("number is too large to hold", at, digits.end);
  },

  quoted(reader, _, at, env) {
    const { input } = reader;
    const sound = matchAt(/"([ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*/, input, at);
    if (!sound) return reader.fail(at, "string");
    const stop = at + sound[0].length;
    const [char, escaped] = input.slice(stop);
    if (char === '"') return success(JSON.parse(sound[0] + '"'), stop + 1, env);
    const unclosed = `unclosed string: no ${quote('"')} ends it`;
    if (!char || char === "\n" || char === "\r") return reader.reject(unclosed, at, stop);
    if (char !== "\\")
      return reader.reject(`control character ${quote(char)} in a string`, stop, stop + 1);
    if (!escaped) return reader.reject(unclosed, at, input.length);
    const [written] = matchAt(/\\(u[\da-fA-F]*|[^])/u, input, stop);
    const why = escaped === "u" ? "\\u needs four hexadecimal digits" : visible(written);
    return reader.reject(`invalid escape: ${why}`, stop, stop + written.length);
  },
};
