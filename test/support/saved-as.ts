/** The ways in which editors and systems save one text, each as `[name, bytes]`. */
export function savedAs(text) {
  const utf16 = (content) => Buffer.from("\ufeff" + content, "utf16le");
  const crlf = text.replaceAll("\n", "\r\n");
  return Object.entries({
    "a byte-order mark": Buffer.from("\ufeff" + text),
    "UTF-16LE and CRLF": utf16(crlf),
    "UTF-16BE": utf16(text).swap16(),
    CRLF: Buffer.from(crlf),
    CR: Buffer.from(text.replaceAll("\n", "\r")),
    "blank lines": Buffer.from("\n" + text.replaceAll("\n", "\n\n  \n") + " "),
    "no final line break": Buffer.from(text.trimEnd()),
  });
}
