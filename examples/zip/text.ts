// Names and comments that are not UTF-8 (APPNOTE.TXT, appendix D).

/** The characters from 0x80 on. `TextDecoder` does not know this encoding. */
const CODE_PAGE_437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ" +
  "áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀" +
  "αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

const UTF8_FLAG = 0x800;

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** Code page 437, unless an entry's flags promise UTF-8: then what is damaged becomes U+FFFD. */
export function textOf(field: string | Uint8Array, flags: number): string {
  if (typeof field === "string") return field;
  if (flags & UTF8_FLAG) return utf8.decode(field);
  return Array.from(field, (byte) =>
    byte < 0x80 ? String.fromCharCode(byte) : CODE_PAGE_437.charAt(byte - 0x80),
  ).join("");
}
