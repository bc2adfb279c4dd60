/** Gives the value for a key, which `make` makes if it is not known. */
export type Cache<T> = (key: string, make: (key: string) => T) => T;

/** `chain` may make new parsers for ever, so a cache is emptied at this size. */
const MAX_CACHED = 1000;

export function boundedCache<T>(): Cache<T> {
  const values = new Map<string, T>();
  return (key, make) => {
    let value = values.get(key);
    if (value === undefined) {
      if (values.size >= MAX_CACHED) values.clear();
      values.set(key, (value = make(key)));
    }
    return value;
  };
}

/** Calls `make` once for each object, and keeps its answer for as long as that object lives. */
export function remembered<Key extends object, T>(make: (key: Key) => T): (key: Key) => T {
  let known: WeakMap<Key, T> | undefined;
  return (key) => {
    known ??= new WeakMap();
    const value = known.get(key);
    if (value !== undefined || known.has(key)) return value as T;
    const made = make(key);
    known.set(key, made);
    return made;
  };
}
