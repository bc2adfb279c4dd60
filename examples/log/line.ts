// One line of a web server's access log, in the Common or the Combined Log Format.
import { alt, endOfLine, ignore, integer, regexp, seq, string } from "pipeparse";
import {
  between,
  combine,
  context,
  hidden,
  label,
  many,
  map,
  must,
  named,
  next,
  optional,
  skip,
  to,
  tryMap,
} from "pipeparse/combinators";

/** A field that the server wrote as `-`, or left out, is `null`. Escapes stay as they were written. */
export interface LogEntry {
  host: string;
  identity: string | null;
  user: string | null;
  /** In ISO 8601, with the server's own offset. */
  time: string;
  /** Usually a method, a path and a protocol, but a client can send anything. */
  request: string | null;
  status: number;
  bytes: number | null;
  referrer: string | null;
  agent: string | null;
}

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

function daysIn(month: number, year: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

const orNull = (text: string) => (text === "-" ? null : text);
const word = (name: string) => regexp(/\S+/).pipe(label(name), skip(" "));

// A user's name is written as it was typed, spaces and brackets too, so only the time ends it.
const user = regexp(/(?:[^"\\\r\n]|\\.)+?(?= \[[^[\]\r\n]*\] ")|\S+/).pipe(label("a user"));

/** Whether a user with spaces is really the fields after an extra one, such as a virtual host. */
const isShifted = (identity: string, user: string) =>
  user.startsWith("- ") || (identity !== "-" && user.includes(" - "));

const names = seq(word("an identity"), user).pipe(
  must(
    ([identity, user]) => !isShifted(identity, user),
    "too many fields before the time: this format has a host, an identity and a user",
  ),
  skip(" "),
);

const date = regexp(/\d\d\/[A-Za-z]{3}\/\d{4}/).pipe(
  label("a date such as 31/Jan/2025"),
  tryMap((text, reject) => {
    const [day, year] = [text.slice(0, 2), text.slice(7)];
    const month = MONTHS.indexOf(text.slice(3, 6)) + 1;
    if (!month || +day < 1 || +day > daysIn(month, +year)) return reject(`${text} is not a date`);
    return `${year}-${String(month).padStart(2, "0")}-${day}`;
  }),
  named("Date"),
);
const clock = regexp(/(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)/).pipe(label("a time of day"));
const zone = regexp(/[+-](?:[01]\d|2[0-3])[0-5]\d/).pipe(label("a time zone such as +0100"));
const time = seq(date, ignore(":"), clock, ignore(" "), zone).pipe(
  between("[", "] "),
  combine((date, clock, zone) => `${date}T${clock}${zone.slice(0, 3)}:${zone.slice(3)}`),
  named("Time"),
);

const quotedField = (name: string) =>
  regexp(/[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*/).pipe(between('"'), map(orNull), context(name));

const status = regexp(/\d{3}\b/).pipe(
  label("a status of three digits"),
  map(Number),
  named("Status"),
);
const bytes = alt(integer({ sign: false }), string("-").pipe(to(null))).pipe(
  label("a size"),
  named("Size"),
);
const client = string(" ").pipe(
  next(seq(quotedField("referrer"), ignore(" "), quotedField("user agent"))),
  named("Client"),
);

/** An entry with its line break, so that a stream yields it as soon as that arrives. */
export const log = seq(
  word("a host"),
  names,
  time,
  quotedField("request").pipe(skip(" "), named("Request")),
  status.pipe(skip(" ")),
  bytes,
  client.pipe(optional()),
  ignore(/[ \t]*/),
  ignore(endOfLine()),
).pipe(
  combine((host, [identity, user], time, request, status, bytes, client): LogEntry => ({
    host,
    identity: orNull(identity),
    user: orNull(user),
    time,
    request,
    status,
    bytes,
    referrer: client?.[0] ?? null,
    agent: client?.[1] ?? null,
  })),
  named("Entry"),
);

const blank = regexp(/[ \t]*(?:\r\n?|\n)|[ \t]+$/).pipe(hidden(), to(null), named("Blank"));

/** An entry, or `null` for a blank line. As an item of its own, that holds up no entry in a stream. */
export const logLine = alt(log, blank);

/** All the entries of a log that fits in memory. */
export const logFile = logLine.pipe(
  many(),
  map((lines) => lines.filter((line) => line !== null)),
  named("Log"),
);
