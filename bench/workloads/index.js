import { binary } from "./binary/index.js";
import { expr } from "./expr/index.js";
import { json } from "./json/index.js";

export const workloads = [json, expr, binary];
