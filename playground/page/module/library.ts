// What a typed grammar can import.
import * as index from "pipeparse";
import * as binary from "pipeparse/binary";
import * as combinators from "pipeparse/combinators";
import * as compile from "pipeparse/compile";
import * as editor from "pipeparse/editor";
import * as inspect from "pipeparse/inspect";
import * as stream from "pipeparse/stream";
import * as tokens from "pipeparse/tokens";
import * as values from "pipeparse/values";

type Rules = Record<string, (rules: object) => index.Parser<unknown>>;

/** A misspelt `r.Name` would be `undefined`, and fail far from there. This throws on the spot. */
const strictly = (rules: object): object =>
  new Proxy(rules, {
    get(target, name) {
      if (typeof name === "symbol" || name in target) return Reflect.get(target, name);
      throw new Error(
        `There is no rule "${name}". The rules are ${Object.keys(target).join(", ")}`,
      );
    },
  });

function createLanguage(rules: Rules): unknown {
  const checked = Object.entries(rules).map(([name, make]) => [
    name,
    typeof make === "function" ? (all: object) => make(strictly(all)) : make,
  ]);
  return index.createLanguage(Object.fromEntries(checked));
}

const others = { combinators, binary, tokens, values, stream, compile, inspect, editor };

export const modules = new Map<unknown, Record<string, unknown>>([
  ["pipeparse", { ...index, createLanguage }],
  ...Object.entries(others).map(([name, module]) => [`pipeparse/${name}`, module] as const),
]);

/** A scope that hides the window's names that the library has too, such as `origin`. */
export const unimported: object = Object.create(null);
for (const name of [...modules.values()].flatMap((module) => Object.keys(module))) {
  if (!(name in window)) continue;
  Object.defineProperty(unimported, name, {
    configurable: true,
    get() {
      throw new ReferenceError(`${name} is not defined`);
    },
  });
}

/** A sentence to add to a message, if the library has this name. */
export function importHint(name: string): string | undefined {
  const home = [...modules].find(([, module]) => Object.hasOwn(module, name))?.[0];
  return home ? `Import it from "${home}"` : undefined;
}
