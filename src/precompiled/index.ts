export { isCompiled } from "../linker/link.js";
export type { PrecompiledCode } from "../linker/module.js";
export { precompiled } from "./precompiled.js";
