/** A result in brief: its value, or each error as "offset: message" and what was recovered. */
export function outcome(parser, input, options?) {
  const { ok, errors, ...rest } = parser.parse(input, options);
  if (ok) return rest;
  const brief = { errors: errors.map(({ span, message }) => `${span.start.offset}: ${message}`) };
  return "recovered" in rest ? { ...brief, recovered: rest.recovered } : brief;
}
