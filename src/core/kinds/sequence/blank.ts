type Blank = Record<string, unknown>;

/** V8 makes a slow table of an object that is given more keys than this, unless it knows that shape. */
const MANY_KEYS = 16;

/** Makes a function that gives a new object, ready to be given these keys in order. */
export function blanksFor(keys: readonly string[]): () => Blank {
  // A key such as `__proto__` becomes an own property only in a copy of the model.
  const inherits = keys.some((key) => key in Object.prototype);
  // While the model lives, the engine knows the shape.
  const model =
    inherits || keys.length > MANY_KEYS
      ? Object.fromEntries(keys.map((key) => [key, undefined]))
      : undefined;
  // Copies are otherwise avoided, since each one that a user adds a key to gets a shape of its own.
  return () => (inherits ? { ...model } : {});
}
