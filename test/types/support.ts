import type { Parser } from "pipeparse";
import type { TypeEqual } from "ts-expect";

/** Asserts the exact type of an expression, which gets no hint from the type that is expected. */
export declare function check<Actual>(value: Actual): {
  is<Expected>(equal: TypeEqual<Actual, Expected>): void;

  yields<T, I = string, Expected = Parser<T, I>>(equal: TypeEqual<Actual, Expected>): void;
};

export declare const num: Parser<number>;
export declare const str: Parser<string>;
export declare const octet: Parser<number, Uint8Array>;
export declare const element: Parser<Date, readonly Date[]>;
export declare const flag: boolean;
export declare const count: number;
export declare const untyped: any;
