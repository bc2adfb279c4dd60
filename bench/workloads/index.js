import { binary } from "./binary/index.js";
import { chain } from "./chain/index.js";
import { dns } from "./dns/index.js";
import { expr } from "./expr/index.js";
import { graphql } from "./graphql/index.js";
import { http } from "./http/index.js";
import { json } from "./json/index.js";
import { lua } from "./lua/index.js";
import { mqtt } from "./mqtt/index.js";
import { msgpack } from "./msgpack/index.js";
import { resp } from "./resp/index.js";
import { toml } from "./toml/index.js";
import { zip } from "./zip/index.js";

export const workloads = [
  json,
  expr,
  toml,
  graphql,
  lua,
  binary,
  msgpack,
  dns,
  zip,
  resp,
  http,
  mqtt,
  chain,
];
