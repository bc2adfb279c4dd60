export { choices } from "./choices.js";
export { emptyMeansNull } from "./emptyMeansNull.js";
export { fromFunction, fromThrowing } from "./fromFunction.js";
export { boolean, fromChoices, fromMapping, type ChoiceOptions } from "./fromMapping.js";
export { asListOfOne, separatedBy } from "./separatedBy.js";
export { standardSchema, type StandardSchema } from "./standardSchema.js";
export type { StripOptions } from "./strip.js";
