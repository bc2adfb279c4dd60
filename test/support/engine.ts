import { isParser, succeed } from "pipeparse";

/** Makes every call of `parse` run the form of its parser that `change` gives. */
export function useEngine(change) {
  const prototype = Object.getPrototypeOf(succeed(0));
  const { parse } = prototype;
  const forms = new WeakMap();
  prototype.onEngine = function () {
    if (!forms.has(this)) forms.set(this, change(this));
    return forms.get(this);
  };
  prototype.parse = function (...args) {
    return parse.apply(this.onEngine(), args);
  };
}

/** A test that runs a parser in another way than by `parse` passes it through this, to follow suit. */
export function onEngine(parser) {
  return (isParser(parser) && parser.onEngine?.()) || parser;
}
