// The patterns and value builders that the peers share, so that they differ only in parsing.

export const STRING =
  // eslint-disable-next-line no-control-regex -- JSON forbids raw control characters in a string.
  /"[^"\\\x00-\x1f]*(?:\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})[^"\\\x00-\x1f]*)*"/;
export const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/;

/** The value of a string literal. The engine decodes the ones that have escapes. */
export function unquote(literal) {
  return literal.includes("\\") ? JSON.parse(literal) : literal.slice(1, -1);
}

export function setMember(object, key, value) {
  if (key === "__proto__") {
    Object.defineProperty(object, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else {
    object[key] = value;
  }
}

/** `Object.fromEntries`, without the cost of its iterators. */
export function toObject(entries) {
  const object = {};
  for (let i = 0; i < entries.length; i++) setMember(object, entries[i][0], entries[i][1]);
  return object;
}
