/**
 * An array of its exact size: `push` would reserve 17 places. A literal would do that too, but
 * V8 decides for each literal whether its arrays are long-lived, and one input's verdict halved the
 * speed on the next.
 */
export function arrayOf(...items: unknown[]): unknown[] {
  return items;
}
