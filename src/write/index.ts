export { WriteError } from "./error.js";
export { writer, type WriterOptions, type Written } from "./writer.js";
