export { serve } from "./serve.js";
export type { LanguageServer, Problem, ServeOptions, Workspace } from "./types.js";
