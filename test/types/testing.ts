import { expect } from "@jest/globals";
import { integer } from "pipeparse";
import { matchers, type ParseMatchers } from "pipeparse/testing";
import { expectType, type TypeEqual } from "ts-expect";

expect.extend(matchers);

const result = integer().parse("1");
expect(result).toBeSuccessful();
expect(result).not.toBeSuccessful(2);
expect(result).toBeFailure({ offset: 0, line: 1, column: 1, expected: ["integer"], message: /x/ });
// @ts-expect-error A line is a number.
expect(result).toBeFailure({ line: "1" });
// @ts-expect-error No such field.
expect(result).toBeFailure({ col: 1 });

const later = expect(Promise.resolve(result)).resolves.toBeSuccessful(1);
expectType<TypeEqual<typeof later, Promise<void>>>(true);

// The interface behind Jest's global `expect`, and Vitest's.
expectType<TypeEqual<jest.Matchers<void>["toBeFailure"], ParseMatchers["toBeFailure"]>>(true);
