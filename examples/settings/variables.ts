// A server's settings. Each has one parser, which gives its type, its errors and its help.
import { integer, optWhitespace, type Parser } from "pipeparse";
import { between, must } from "pipeparse/combinators";
import {
  boolean,
  emptyMeansNull,
  fromChoices,
  fromFunction,
  fromMapping,
  separatedBy,
} from "pipeparse/values";

export interface Variable<T> {
  about: string;
  parser: Parser<T>;
  /** The text to read when it is not set. Without one, it must be set. */
  fallback?: string;
}

const count = integer({ sign: false });

const url = fromFunction((text, reject) => {
  if (!URL.canParse(text) || !new URL(text).host) return reject("expected a URL with a host");
  // `URL` would quietly escape it, and so take in whatever follows.
  return /\s/.test(text) ? reject("a URL cannot have a space in it") : new URL(text);
});

export const variables = {
  DATABASE_URL: { about: "Where the data is kept", parser: url },
  PORT: {
    about: "The port to listen on",
    parser: count.pipe(
      must((port) => port >= 1 && port <= 65535, "a port is from 1 to 65535"),
      between(optWhitespace()),
    ),
    fallback: "8080",
  },
  LOG_LEVEL: {
    about: "The least that is logged",
    parser: fromChoices(["debug", "info", "warn", "error"], { ignoreCase: true }),
    fallback: "info",
  },
  CACHE_FOR: {
    about: "How long a page is cached",
    parser: fromMapping(
      { never: 0, minute: 60, hour: 3600, day: 86400 },
      { aliases: { off: "never" } },
    ),
    fallback: "hour",
  },
  COMPRESS: { about: "Whether responses are compressed", parser: boolean(), fallback: "true" },
  WORKERS: {
    about: "How many processes to run; empty for one a core",
    parser: count.pipe(emptyMeansNull()),
    fallback: "",
  },
  ALLOWED_ORIGINS: {
    about: "The sites that may call it, separated by commas",
    parser: url.pipe(separatedBy(",")),
    fallback: "",
  },
} satisfies Record<string, Variable<unknown>>;
