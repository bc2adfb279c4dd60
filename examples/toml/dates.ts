import { alt, regexp } from "pipeparse";
import { highlight, map, named, tryMap } from "pipeparse/combinators";
import { TomlDateTime } from "./values.js";

const DATE = String.raw`\d{4}-\d\d-\d\d`;
const TIME = String.raw`\d\d:\d\d:\d\d(?:\.\d+)?`;
const OFFSET = String.raw`[Zz]|[+-]\d\d:\d\d`;
const END = String.raw`(?![\w.:+-]| \d)`;

function daysIn(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** Checks the two digits at `at` in a part, if the value has that part. */
function outside(name: string, part: string | undefined, at: number, min: number, max: number) {
  const digits = part?.slice(at, at + 2);
  if (!digits || (+digits >= min && +digits <= max)) return undefined;
  return `${name} must be from ${min} to ${max}, not ${digits}`;
}

function rangeError({ date, time, offset }: TomlDateTime): string | undefined {
  const days = daysIn(Number(date?.slice(0, 4)), Number(date?.slice(5, 7)));
  return (
    outside("the month", date, 5, 1, 12) ??
    outside("the day", date, 8, 1, days) ??
    outside("the hour", time, 0, 0, 23) ??
    outside("the minute", time, 3, 0, 59) ??
    // 60 is a leap second.
    outside("the second", time, 6, 0, 60) ??
    outside("the offset's hour", offset, 1, 0, 23) ??
    outside("the offset's minute", offset, 4, 0, 59)
  );
}

export const dateTime = alt(
  regexp(new RegExp(`(${DATE})(?:[Tt ](${TIME})(${OFFSET})?)?${END}`), { groups: true }).pipe(
    map(([, date, time, offset]) => new TomlDateTime(date, time, offset?.toUpperCase())),
  ),
  regexp(new RegExp(TIME + END)).pipe(map((time) => new TomlDateTime(undefined, time))),
).pipe(
  highlight("literal"),
  tryMap((value, reject) => {
    const error = rangeError(value);
    return error ? reject(error) : value;
  }),
  named("DateTime"),
);

/** Refuses what starts like a date or a time but is none. */
export const badDateTime = regexp(/\d+[-:][\w.:+-]*(?: \d[\w.:+-]*)?/).pipe(
  tryMap((text, reject) =>
    reject(
      /^\d+:/.test(text)
        ? "invalid time; write it like 07:32:00 or 07:32:00.5"
        : "invalid date; write it like 1979-05-27, 1979-05-27T07:32:00 or 1979-05-27T07:32:00-07:00",
    ),
  ),
);
