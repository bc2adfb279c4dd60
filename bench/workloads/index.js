import { json } from "./json/index.js";

export const workloads = [json];
