/** What `toBeFailure` checks of the first error. A field that is left out is not checked. */
export interface ExpectedFailure {
  offset?: number | undefined;
  line?: number | undefined;
  column?: number | undefined;
  /** All that was expected, in any order; or, as a string, one thing among it. */
  expected?: readonly string[] | string | undefined;
  /** A part of the message, or a pattern that it matches. */
  message?: string | RegExp | undefined;
}

/** The methods that `matchers` adds to `expect(result)`. */
export interface ParseMatchers<R = void> {
  /** Checks that a parse succeeded and, if a value is given, that it yielded an equal one. */
  toBeSuccessful(value?: unknown): R;
  /** Checks that a parse failed and that its first error has any fields given, or a message that matches. */
  toBeFailure(error?: ExpectedFailure | RegExp): R;
}

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars */

// Importing `pipeparse/testing` is what brings these in; no other entry point has them.

declare global {
  // Jest's global `expect`.
  namespace jest {
    interface Matchers<R, T = {}> extends ParseMatchers<R> {}
  }
  // Vitest, whose assertions derive from Chai's. Its own `Matchers` has other type parameters in
  // version 5 than in 4, so no one declaration could extend both.
  namespace Chai {
    interface Assertion extends ParseMatchers {}
  }
}

// The `expect` of "@jest/globals". In the built declarations it is no error if the module is missing.
// eslint-disable-next-line @typescript-eslint/ban-ts-comment
// @ts-ignore Here it is one, unless the program also holds a test that imports Jest.
declare module "expect" {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends ParseMatchers<R> {}
}
