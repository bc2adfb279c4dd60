import { setMember } from "./values.js";

let text = "";
let at = 0;

export function parse(input) {
  text = input;
  at = 0;
  const result = value();
  if (skipSpace() !== -1) fail("end of input");
  return result;
}

function fail(expected) {
  throw new SyntaxError(`expected ${expected} at offset ${at}`);
}

/** Reading past the end would give NaN, and make the engine recompile each read for that case. */
const codeAt = (i) => (i < text.length ? text.charCodeAt(i) : -1);
const isDigit = (code) => code >= 0x30 && code <= 0x39;

/** Moves to the next character that is not space, and gives its code. */
function skipSpace() {
  const source = text;
  for (let i = at; i < source.length; i++) {
    const code = source.charCodeAt(i);
    if (code > 0x20 || (code !== 0x20 && code !== 0x0a && code !== 0x0d && code !== 0x09)) {
      at = i;
      return code;
    }
  }
  at = source.length;
  return -1;
}

function value() {
  switch (skipSpace()) {
    case 0x22: // "
      return string();
    case 0x7b: // {
      return object();
    case 0x5b: // [
      return array();
    case 0x74:
      return word("true", true);
    case 0x66:
      return word("false", false);
    case 0x6e:
      return word("null", null);
    default:
      return number();
  }
}

function word(spelling, result) {
  if (!text.startsWith(spelling, at)) fail(spelling);
  at += spelling.length;
  return result;
}

function object() {
  const result = {};
  at++;
  let code = skipSpace();
  if (code !== 0x7d) {
    for (;;) {
      if (code !== 0x22) fail("a string");
      const key = string();
      if (skipSpace() !== 0x3a) fail('":"');
      at++;
      setMember(result, key, value());
      code = skipSpace();
      if (code !== 0x2c) break;
      at++;
      code = skipSpace();
    }
    if (code !== 0x7d) fail('"," or "}"');
  }
  at++;
  return result;
}

function array() {
  const result = [];
  at++;
  if (skipSpace() !== 0x5d) {
    for (;;) {
      result.push(value());
      const code = skipSpace();
      if (code === 0x5d) break;
      if (code !== 0x2c) fail('"," or "]"');
      at++;
    }
  }
  at++;
  return result;
}

function string() {
  const source = text;
  const start = at;
  let escaped = false;
  for (let i = start + 1; i < source.length; i++) {
    const code = source.charCodeAt(i);
    if (code === 0x22) {
      at = i + 1;
      // The peers decode escapes the same way. It throws on a bad one.
      return escaped ? JSON.parse(source.slice(start, at)) : source.slice(start + 1, i);
    }
    if (code === 0x5c) {
      escaped = true;
      i++;
    } else if (code < 0x20) {
      break;
    }
  }
  return fail("a closed string");
}

/** The offset after one or more digits. */
function digits(start) {
  const source = text;
  let i = start;
  while (i < source.length && isDigit(source.charCodeAt(i))) i++;
  if (i === start) {
    at = start;
    fail("a digit");
  }
  return i;
}

function number() {
  const start = at;
  let i = codeAt(start) === 0x2d ? start + 1 : start;
  i = codeAt(i) === 0x30 ? i + 1 : digits(i);
  if (codeAt(i) === 0x2e) i = digits(i + 1);
  if ((codeAt(i) | 0x20) === 0x65) {
    const sign = codeAt(i + 1);
    i = digits(sign === 0x2b || sign === 0x2d ? i + 2 : i + 1);
  }
  at = i;
  return Number(text.slice(start, i));
}
