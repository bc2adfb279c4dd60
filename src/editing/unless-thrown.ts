/**
 * Runs a grammar on a text that the user never wrote, and that a callback may therefore not expect.
 * If it throws on their own text, they hear of that once they have mended it.
 */
export function unlessThrown<T>(run: () => T, hear?: (thrown: unknown) => void): T | undefined {
  try {
    return run();
  } catch (thrown) {
    hear?.(thrown);
    return undefined;
  }
}
