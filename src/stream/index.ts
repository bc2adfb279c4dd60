export type { Chunks } from "./chunks.js";
export { decodeStream, type DecodeStreamOptions } from "./decodeStream.js";
export { parseStream, type ChunkOf, type StreamOptions } from "./parseStream.js";
export { parseTransform } from "./parseTransform.js";
