import { alt, regexp, type Parser } from "pipeparse";
import { highlight, map, named, tryMap } from "pipeparse/combinators";

/** Matches only a whole value, so that `1.` or `1979-05` is not read as a number and a remainder. */
function whole(source: string): Parser<string> {
  return regexp(new RegExp(`(?:${source})(?![\\w.:+-])`));
}

const digits = (digit: string): string => `${digit}+(?:_${digit}+)*`;
const DIGITS = digits("\\d");
const DECIMAL = `[+-]?(?:0|[1-9]\\d*(?:_\\d+)*)`;
const EXPONENT = `[eE][+-]?${DIGITS}`;

function toInteger(text: string): number | bigint {
  const plain = text.replaceAll("_", "");
  const value = Number(plain);
  // Adding 0 turns -0, which is no integer, into 0.
  return Number.isSafeInteger(value) ? value + 0 : BigInt(plain);
}

function toFloat(text: string): number {
  return Number(text.replaceAll("_", "").replace("inf", "Infinity"));
}

const integer = whole(
  `${DECIMAL}|0x${digits("[\\da-fA-F]")}|0o${digits("[0-7]")}|0b${digits("[01]")}`,
).pipe(map(toInteger));

const float = whole(`${DECIMAL}(?:\\.${DIGITS}(?:${EXPONENT})?|${EXPONENT})|[+-]?(?:inf|nan)`).pipe(
  map(toFloat),
);

export const number = alt(integer, float).pipe(highlight("number"), named("Number"));

const MISTAKES: [RegExp, string][] = [
  [/^[+-]0[xob]/, "only a decimal number may have a sign"],
  [/^0[XOB]/, "the prefixes 0x, 0o and 0b are lower case"],
  [/^0x/, "0x needs hexadecimal digits, with single underscores between them"],
  [/^0o/, "0o needs the digits 0 to 7, with single underscores between them"],
  [/^0b/, "0b needs the digits 0 and 1, with single underscores between them"],
  [/^[+-]?0_?\d/, "a number cannot have a leading zero"],
  [/(?<!\d)_|_(?!\d)/, "an underscore in a number needs a digit on each side"],
  [/(?<!\d)\.|\.(?!\d)/, "a decimal point needs a digit on each side"],
];

/** Refuses what starts like a number but is none, and says why. */
export const badNumber = regexp(/[\d.+-][\w.:+-]*/).pipe(
  tryMap((text, reject) =>
    reject(MISTAKES.find(([mistake]) => mistake.test(text))?.[1] ?? "invalid number"),
  ),
);
