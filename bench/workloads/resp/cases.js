import { plain } from "../../harness/plain.js";
import { generate } from "./generate.js";

export const expected = () => generate().replies;

// Error replies are checked but not timed: redis-parser captures a stack for each.
export const comparable = (replies) =>
  plain(replies, (object) => (object instanceof Error ? { error: object.message } : object));

export const valid = [
  ["", []],
  ["-ERR no such key\r\n:-7\r\n", [{ error: "ERR no such key" }, -7]],
  ["$0\r\n\r\n$4\r\na\r\nb\r\n$2\r\né\r\n", ["", "a\r\nb", "é"]],
  ["*-1\r\n*0\r\n*2\r\n*1\r\n+a\r\n$-1\r\n", [null, [], [["a"], null]]],
].map(([text, replies]) => [Buffer.from(text), replies]);

export const invalid = ["?\r\n", "+OK", ":1", "$5\r\nab\r\n", "*2\r\n:1\r\n"].map((text) =>
  Buffer.from(text),
);
