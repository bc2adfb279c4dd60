/** Builds the text of one generated function. */
export class Code {
  private text = "";
  private indent = "  ";
  private count = 0;

  /** A name that is new in this function. */
  fresh(word: string): string {
    return word + ++this.count;
  }

  /** An empty line is left out, so a caller may pass `condition && line`. */
  line(text: string | false | undefined): void {
    if (text) this.text += `${this.indent}${text}\n`;
  }

  block(head: string, body: () => void): void {
    const outer = this.indent;
    this.line(head ? head + " {" : "{");
    this.indent += "  ";
    body();
    this.indent = outer;
    this.line("}");
  }

  /** A block that `break label` leaves. */
  labelled(word: string, body: (label: string) => void): void {
    const label = this.fresh(word);
    this.block(label + ":", () => body(label));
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
    return this.text;
  }
}

/** Text from a grammar as a string literal. It enters generated code in no other way. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (char) => "\\u" + char.charCodeAt(0).toString(16),
  );
}
