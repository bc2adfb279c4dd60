// TOML 1.0.0. Tables are plain objects, and a line break in a multi-line string is always "\n".
export { decodeToml, parseTomlBytes } from "./bytes.js";
export { toml } from "./grammar.js";
export { TomlDateTime, type TomlDateTimeKind, type TomlTable, type TomlValue } from "./values.js";
