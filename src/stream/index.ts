export type { Chunks } from "./chunks.js";
export { createFeed, type Feed } from "./create-feed.js";
export { decodeStream, type DecodeStreamOptions } from "./decode-stream.js";
export { parseStream, type ChunkOf } from "./parse-stream.js";
export { parseTransform } from "./parse-transform.js";
export type { FeedOptions, StreamOptions } from "./options.js";
