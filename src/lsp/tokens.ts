import type { ClientCapabilities, Range, SemanticTokens } from "vscode-languageserver";
import type { Extent } from "../core/extent.js";
import type { Highlight } from "../editor/index.js";
import { lengthOf, lineAt, rangeOf, extentIn } from "./positions.js";
import type { Source } from "./project.js";
import type { Request } from "./request.js";

/** Each of the protocol's standard types, and the styles that stand for it besides its own name. */
const STYLES: Record<string, string> = {
  namespace: "",
  type: "typeName tagName",
  class: "className",
  enum: "",
  interface: "",
  struct: "",
  typeParameter: "",
  parameter: "",
  variable: "variableName name labelName",
  property: "propertyName attributeName",
  enumMember: "",
  event: "",
  function: "",
  method: "",
  macro: "macroName meta documentMeta processingInstruction",
  keyword:
    "self null atom bool literal unit operatorKeyword controlKeyword definitionKeyword moduleKeyword",
  modifier: "",
  comment: "lineComment blockComment docComment",
  string: "docString character attributeValue escape url",
  number: "integer float color",
  regexp: "",
  operator:
    "derefOperator arithmeticOperator logicOperator bitwiseOperator compareOperator updateOperator definitionOperator typeOperator controlOperator",
  decorator: "annotation",
};

/** The standard types that a client knows. */
export function legendFor(client: ClientCapabilities): string[] {
  const known = client.textDocument?.semanticTokens?.tokenTypes;
  return Object.keys(STYLES).filter((type) => known?.includes(type));
}

/** The styled leaves. A name with no style but `variableName` is styled as its kind, if that is a type of token. */
function stylesIn(
  { project }: Request,
  { key, document }: Source,
  { from, to }: Extent,
  legend: string[],
): Highlight[] {
  const styled = document.highlights(from, to);
  if (!project.hasNames) return styled;
  const byStart = new Map(styled.map((each) => [each.from, each]));
  const restyle = (name: Extent, kind: string | undefined): void => {
    if (kind === undefined || !legend.includes(kind)) return;
    const leaf = document.nodeAt(name.from);
    // A name of several tokens is left as they are, since no two may overlap.
    if (leaf.from !== name.from || leaf.to !== name.to) return;
    if ((byStart.get(leaf.from)?.style ?? "variableName") === "variableName")
      byStart.set(leaf.from, { from: leaf.from, to: leaf.to, style: kind });
  };
  const isAsked = (name: Extent): boolean => name.from < to && from < name.to;
  const names = project.names(document);
  for (const each of names.declarations)
    if (isAsked(each) && !each.implicit) restyle(each, each.kind);
  for (const { use, kinds, declaration } of names.references) {
    if (!isAsked(use)) continue;
    const meant = declaration ?? project.index(key).resolve({ file: key, kinds, name: use.name });
    restyle(use, meant?.kind ?? kinds[0]);
  }
  return [...byStart.values()].sort((a, b) => a.from - b.from);
}

export function semanticTokens(request: Request, source: Source, range?: Range): SemanticTokens {
  const { document } = source;
  const legend = legendFor(request.client);
  const typeOf = new Map<string, number>();
  legend.forEach((type, index) => {
    for (const style of [type, ...STYLES[type]!.split(" ")]) typeOf.set(style, index);
  });
  const asked = range ? extentIn(document, range) : { from: 0, to: lengthOf(document) };
  const data: number[] = [];
  let last = { line: 0, character: 0 };
  for (const highlight of stylesIn(request, source, asked, legend)) {
    const type = typeOf.get(highlight.style);
    if (type === undefined) continue;
    const { start, end } = rangeOf(document, highlight);
    // Every client takes a token that spans lines as one for each line.
    for (let { line } = start; line <= end.line; line++) {
      const character = line === start.line ? start.character : 0;
      const whole = line < end.line ? lineAt(document, line) : undefined;
      const length = (whole ? whole.to - whole.from : end.character) - character;
      if (length <= 0) continue;
      const delta = line === last.line ? character - last.character : character;
      data.push(line - last.line, delta, length, type, 0);
      last = { line, character };
    }
  }
  return { data };
}
