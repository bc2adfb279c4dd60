import { expect, test } from "@jest/globals";
import { alt, digit, seq, string } from "pipeparse";
import { infixLeft, optional, precedence, prefix, required } from "pipeparse/combinators";
import { error } from "../../support/verdict.js";

test("an operator that commits at its start gives one error, cold or warm", () => {
  const matching = [alt("*", "+"), seq(string("?").pipe(optional()), "+")];
  const committing = string("!").pipe(required());
  for (const first of matching) {
    const infixes = digit().pipe(
      precedence([[infixLeft(first, String), infixLeft(committing, String)]]),
    );
    expect(error(infixes, "1+2")).toBe('1-2 expected "!", found "+"');
    const prefixes = digit().pipe(
      precedence([[prefix(first, String), prefix(committing, String)]]),
    );
    expect(error(prefixes, "+2")).toBe('0-1 expected "!", found "+"');
  }
});
