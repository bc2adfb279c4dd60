export { and, append } from "./and.js";
export { aligned, block, type BlockOptions } from "./block/block.js";
export { chain } from "./chain.js";
export { debug } from "./debug.js";
export { dispatch, type CaseOf, type Cases, type TagOf } from "./dispatch/dispatch.js";
export { fold } from "./fold.js";
export { followedBy, notFollowedBy } from "./followed-by.js";
export { highlight } from "./highlight.js";
export { context, hidden, label } from "./label.js";
export { many, many1, times, type ManyOptions } from "./many.js";
export { manyTill } from "./many-till.js";
export { combine, map, tap, to } from "./map.js";
export { mapBoth } from "./map-both.js";
export {
  mapOffsets,
  mapSpan,
  mark,
  node,
  type Marked,
  type NamedNode,
  type SpanOptions,
} from "./map-span.js";
export { memo } from "./memo/memo.js";
export { must, tryMap } from "./must.js";
export { named } from "./named.js";
export { declares, refers, scope, type DeclaresOptions } from "./names.js";
export { optional, or, type OrEmpty } from "./or.js";
export {
  infixLeft,
  infixNone,
  infixRight,
  postfix,
  precedence,
  prefix,
  type OperatorOptions,
  type PrecedenceOperator,
  type PrecedenceOptions,
} from "./precedence/precedence.js";
export { recover } from "./recover/recover.js";
export { reparse } from "./reparse/reparse.js";
export { attempt, commitIfConsumed, required } from "./required.js";
export { scoped } from "./scoped.js";
export { sepBy, sepBy1, type Listed, type SepByOptions } from "./sep-by.js";
export { between, lexeme, next, skip } from "./skip.js";
export { store } from "./store/store.js";
export { join, text } from "./text.js";
export { warnUnless } from "./warn-unless.js";
export { writtenAs } from "./written-as.js";
