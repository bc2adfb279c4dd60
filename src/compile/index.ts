export { isCompiled } from "../linker/link.js";
export { compile } from "./compile.js";
export { precompile } from "./precompile.js";
