/** A line break and the indentation after it, by depth. */
const NEWLINES: string[] = [];

/** Builds the text of one generated function. */
export class Code {
  private prologue = "";
  private text = "";
  private depth = 1;
  private count = 0;

  /** A name that is new in this function. */
  fresh(word: string): string {
    return word + ++this.count;
  }

  /** An empty line is left out, so a caller may pass `condition && line`. */
  line(text: string | false | undefined): void {
    if (text) this.text += (NEWLINES[this.depth] ??= "\n".padEnd(1 + 2 * this.depth)) + text;
  }

  /** Puts a declaration at the top of the function, once. */
  needs(declaration: string): void {
    if (!this.prologue.includes(declaration)) this.prologue += "\n  " + declaration;
  }

  /** Starts a block, which `close` ends. */
  open(head: string): void {
    this.line(head + " {");
    this.depth++;
  }

  /** Starts a block that `break` leaves, and gives its label. */
  openLabelled(word: string): string {
    const label = this.fresh(word);
    this.open(label + ":");
    return label;
  }

  close(): void {
    this.depth--;
    this.line("}");
  }

  block(head: string, body: () => void): void {
    this.open(head);
    body();
    this.close();
  }

  /** Declares a constant, and gives its name. */
  save(word: string, expression: string): string {
    const name = this.fresh(word);
    this.line(`const ${name} = ${expression};`);
    return name;
  }

  /** Declares a variable, and gives its name. */
  declare(word: string, expression?: string): string {
    const name = this.fresh(word);
    this.line(expression ? `let ${name} = ${expression};` : `let ${name};`);
    return name;
  }

  toString(): string {
    return this.prologue + this.text;
  }
}

/** Text from a grammar as a string literal. It enters generated code in no other way. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
}

/** The nearest to a name from a grammar that is safe as the start of an identifier. */
export function safeWord(name: string): string {
  return name.replace(/^\d|\W/g, "_").slice(0, 40);
}
