// Gives each top-level function of the published JavaScript the form that suits it. Both forms keep
// the function's name.

/** The code generator. Most of it runs, once, in any program that imports it. */
const RUN_ONCE = /[\\/]src[\\/]compile[\\/]/;

/** An arrow is shorter, and a user's minifier may not make this change. */
const short = (parameters, body) => `${parameters}=> ${body}`;

/**
 * Engines compile a function in parentheses as they first read it. Any other they skim, and read
 * again at its first call. For the generator this takes about 5 ms off a first compile, and adds 2
 * to the import.
 */
const eager = (parameters, body) => `(function ${parameters}${body})`;

export const functionForms = {
  name: "function-forms",
  transform(code, file) {
    const form = RUN_ONCE.test(file) ? eager : short;
    for (const statement of this.parse(code).body.toReversed()) {
      const { type, generator, async, start, end, id, body } = statement.declaration ?? statement;
      if (type !== "FunctionDeclaration" || generator || async) continue;
      if (form === short && /\b(this|arguments)\b/.test(code.slice(start, end))) continue;
      const value = form(code.slice(id.end, body.start), code.slice(body.start, end));
      code = `${code.slice(0, start)}const ${id.name} = ${value};${code.slice(end)}`;
    }
    // No line moves, so the source map still holds.
    return { code, map: null };
  },
};
