/** Writes each character that cannot be seen, or that a terminal would act on, as an escape. */
export function escapeInvisible(text: string): string {
  return text.replace(/(?! )[\p{C}\p{Z}\p{DI}]/gu, (char) => {
    const hex = char.codePointAt(0)!.toString(16).padStart(4, "0");
    return "\\u" + (hex[4] ? `{${hex}}` : hex);
  });
}

/** Text as it appears in a message. */
export function quote(text: string): string {
  // `chain` may make a literal at each call, and most need no escape.
  return /[^ !#-[\]-~]/.test(text) ? escapeInvisible(JSON.stringify(text)) : `"${text}"`;
}

/** A byte as it appears in a message. */
export function hexByte(byte: number): string {
  return "0x" + byte.toString(16).padStart(2, "0");
}

/** An equal string that stands alone. An engine's slice points into its whole text, and keeps that alive. */
export function detached(text: string): string {
  return (" " + text).slice(1);
}
