import { regexp, type Parser } from "pipeparse";
import { highlight, label, map, must, named } from "pipeparse/combinators";
import { token } from "./tokens.js";
import type { NumericLiteral } from "./tree.js";

const DECIMAL = /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const HEX = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/i;

/** Every number is a double, as in luaparse, so an integer past 2^53 is rounded. */
function valueOf(raw: string): number {
  const hex = HEX.exec(raw);
  if (!hex) return Number(raw);
  const [, whole = "", fraction = "", exponent = "0"] = hex;
  const mantissa = Number("0x0" + whole) + Number("0x0" + fraction) / 16 ** fraction.length;
  return mantissa * 2 ** Number(exponent);
}

/** Like Lua, it reads all the hex digits and points that follow, so that `1..2` is one bad number. */
export const number: Parser<NumericLiteral> = token(
  regexp(/0[xX](?:[pP][+-]?|[\da-fA-F.])*|\.?\d(?:[eE][+-]?|[\da-fA-F.])*/).pipe(
    label("number"),
    must(
      (raw) => DECIMAL.test(raw) || HEX.test(raw),
      (raw) => ({ message: `${raw} is not a valid number`, code: "invalid-number" }),
    ),
    map((raw): NumericLiteral => ({ type: "NumericLiteral", value: valueOf(raw), raw })),
    highlight("number"),
    named("Number"),
  ),
);
