import { expect, test } from "@jest/globals";
import { regexp } from "pipeparse";
import { must, skip } from "pipeparse/combinators";
import { parseStream } from "pipeparse/stream";

test("a rejection in a later chunk finds its own word", async () => {
  const item = regexp(/[a-z]+/).pipe(
    must((word) => word !== "bad", "refused"),
    skip(";"),
  );
  const seen = [];
  const read = async () => {
    for await (const word of parseStream(item, ["one;", "two;", "bad;", "six;"])) seen.push(word);
  };
  await expect(read()).rejects.toMatchObject({
    errors: [{ message: "refused", found: '"bad"', span: { start: { offset: 8 } } }],
  });
  expect(seen).toEqual(["one", "two"]);
});
