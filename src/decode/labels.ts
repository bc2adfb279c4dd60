import { hostDecoder } from "./host.js";

/** The labels are those of the Encoding Standard. */
function unicodeNamed(label: string): string | undefined {
  if (/^(utf-?8|unicode-1-1-utf-8|unicode11utf8|(x-)?unicode20utf8)$/.test(label)) return "utf-8";
  if (/^(utf-16(le)?|(iso-10646-)?ucs-2|csunicode|unicode(feff)?)$/.test(label)) return "utf-16le";
  return /^(utf-16be|unicodefffe)$/.test(label) ? "utf-16be" : undefined;
}

function legacyNamed(label: string): string | undefined {
  const { encoding, fatal } = hostDecoder(label, { fatal: true }) ?? {};
  // A decoder that knows only UTF-8 may take any label for that.
  return fatal && !encoding?.startsWith("utf-") ? encoding : undefined;
}

/**
 * The standard name of an encoding, such as `windows-1252` for `latin1`, if it can be read here.
 * UTF-8 and UTF-16 always can.
 */
export function standardName(label: string): string | undefined {
  return unicodeNamed(String(label).trim().toLowerCase()) ?? legacyNamed(label);
}
