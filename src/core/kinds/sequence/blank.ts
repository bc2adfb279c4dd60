type Blank = Record<string, unknown>;

/** `{}` has room for this many keys. Further ones go in a table that is copied as it grows. */
const FEW_KEYS = 4;
/** V8 makes a slow table of an object that is given more keys than this, unless it knows that shape. */
const MANY_KEYS = 16;

/** By the number of keys. They are shared so that the parsers that `chain` makes share shapes too. */
let constructors: (new () => Blank)[] | undefined;

/**
 * Makes objects that no program can tell from `{}`, with room for more keys. V8 allows ten for an
 * empty constructor, and two more for each that it extends. It has no name for a debugger to show.
 */
function withRoomFor(count: number): new () => Blank {
  const made = Object.assign(function () {}, { prototype: Object.prototype });
  return (count > 10 ? Object.setPrototypeOf(made, withRoomFor(count - 2)) : made) as never;
}

/** Makes a function that gives a new object, ready to be given these keys in order. */
export function blanksFor(keys: readonly string[]): () => Blank {
  const { length } = keys;
  // A key such as `__proto__` becomes an own property only in a copy of the model.
  const inherits = keys.some((key) => key in Object.prototype);
  // While the model lives, the engine knows the shape.
  const model =
    inherits || length > MANY_KEYS
      ? Object.fromEntries(keys.map((key) => [key, undefined]))
      : undefined;
  const Roomy =
    !model && length > FEW_KEYS
      ? ((constructors ??= [])[length] ??= withRoomFor(length))
      : undefined;
  // Copies are otherwise avoided, since each one that a user adds a key to gets a shape of its own.
  return () => (inherits ? { ...model } : Roomy ? new Roomy() : {});
}
