/** One spelling for a URI. Clients differ in what they escape, and in the case of a drive's letter. */
export function keyOf(uri: string): string {
  const unescaped = uri.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes.toUpperCase();
    }
  });
  return unescaped.replace(/^file:\/+([a-z]:)?/i, (start, drive: string | undefined) =>
    drive ? `file:///${drive.toLowerCase()}` : start.replace(/^file:\/$/, "file:///"),
  );
}

export function fileNameOf(uri: string): string {
  return keyOf(uri).split("/").at(-1)!;
}
