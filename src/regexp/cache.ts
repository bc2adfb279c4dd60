/** Gives the value for a key, which `make` makes if it is not known. */
export type Cache<T> = (key: string, make: () => T) => T;

/** `chain` may make new patterns for ever, so a cache is emptied at this size. */
const MAX_CACHED = 1000;

export function boundedCache<T>(): Cache<T> {
  const values = new Map<string, T>();
  return (key, make) => {
    let value = values.get(key);
    if (value === undefined) {
      if (values.size >= MAX_CACHED) values.clear();
      values.set(key, (value = make()));
    }
    return value;
  };
}
