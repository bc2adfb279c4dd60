/**
 * A copy of a value with ordinary objects and byte arrays, where a library has its own taste: no
 * prototype, or a `Buffer`. `replace` may stand something else in for each object.
 */
export function plain(value, replace = (object) => object) {
  if (typeof value !== "object" || value === null) return value;
  const object = replace(value);
  if (object instanceof Uint8Array) return new Uint8Array(object);
  if (Array.isArray(object)) return object.map((item) => plain(item, replace));
  if (![null, Object.prototype].includes(Object.getPrototypeOf(object))) return object;
  return Object.fromEntries(Object.entries(object).map(([key, v]) => [key, plain(v, replace)]));
}
