import { afterEach, beforeEach, expect, jest, test } from "@jest/globals";

const RealFunction = Function;
let generate;
let parse;

// The host's answer is remembered, so each test has modules of its own.
beforeEach(async () => {
  jest.resetModules();
  jest.doMock("../../src/compile/generate.js", () => {
    const actual = jest.requireActual("../../src/compile/generate.js");
    return { ...actual, generator: (generate = jest.fn(actual.generator)) };
  });
  const { string } = await import("pipeparse");
  const { compile } = await import("pipeparse/compile");
  parse = (text) => string(text).pipe(compile()).parse(text);
});
afterEach(() => void jest.restoreAllMocks());

function parseFifty() {
  for (let n = 0; n < 50; n++) expect(parse(`a${n}`)).toEqual({ ok: true, value: `a${n}` });
}

const hostThat = (make) =>
  jest.spyOn(globalThis, "Function").mockImplementation(function (...args) {
    return make(...args);
  });

const throwing = (error) => () => {
  throw error;
};

test.each([
  ["an EvalError", throwing(new EvalError("refused"))],
  ["a TypeError", throwing(new TypeError("This document requires 'TrustedScript' assignment"))],
  ["a SyntaxError", throwing(new SyntaxError("Parsing source code unsupported"))],
  ["a plain Error", throwing(new Error("call to Function() blocked by CSP"))],
  ["a function that does nothing", () => () => {}],
])("a host that refuses with %s gets one small attempt", (_, make) => {
  const host = hostThat(make);
  parseFifty();
  expect(host.mock.calls).toEqual([["return true"]]);
  expect(generate).not.toHaveBeenCalled();
});

test("a host that agrees is asked once too", () => {
  const host = hostThat(RealFunction);
  parseFifty();
  expect(host).toHaveBeenCalledTimes(51);
});

test.each([new EvalError("refused"), new TypeError("refused")])(
  "a later %p is remembered",
  (error) => {
    parse("a");
    hostThat(throwing(error));
    generate.mockClear();
    parseFifty();
    expect(generate).toHaveBeenCalledTimes(1);
  },
);

test.each([
  ["the small attempt", 0],
  ["a grammar's code", 1],
])("a stack overflow in %s is no refusal", (_, failing) => {
  let calls = 0;
  hostThat((...args) => {
    if (calls++ === failing) throw new RangeError("Maximum call stack size exceeded");
    return RealFunction(...args);
  });
  expect(parse("a").error.kind).toBe("limit");
  generate.mockClear();
  parseFifty();
  expect(generate).toHaveBeenCalledTimes(50);
});

test("an error in a grammar's code is not hidden", () => {
  hostThat((...args) => RealFunction(args[0] === "data" ? "(" : args[0]));
  expect(() => parse("a")).toThrow(expect.objectContaining({ name: "SyntaxError" }));
});
