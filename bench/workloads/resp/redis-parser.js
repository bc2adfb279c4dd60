import Parser from "redis-parser";

let replies;
const keep = (reply) => replies.push(reply);
const parser = new Parser({
  returnReply: keep,
  returnError: keep,
  returnFatalError(error) {
    throw error;
  },
});

export function parse(bytes) {
  replies = [];
  parser.execute(bytes);
  if (parser.buffer === null) return replies;
  parser.reset();
  throw new SyntaxError("the last reply is cut short");
}
