export { choices } from "./choices.js";
export { emptyMeansNull } from "./empty-means-null.js";
export { fromFunction, fromThrowing } from "./from-function.js";
export { boolean, fromChoices, fromMapping, type ChoiceOptions } from "./from-mapping.js";
export { asListOfOne, separatedBy } from "./separated-by.js";
export { standardSchema, type StandardSchema } from "./standard-schema.js";
export type { StripOptions } from "./strip.js";
