import { highlight } from "pipeparse/combinators";
import {
  openDocument,
  repair,
  type Highlight,
  type SyntaxDocument,
  type SyntaxNode,
} from "pipeparse/editor";
import type { Diagnostic } from "pipeparse";
import { check, element, num, octet } from "./support.js";

const document = openDocument(num, "1", { source: "a", maxDepth: 9 });
check(document).is<SyntaxDocument>(true);
check(
  document.edit({ from: 0, to: 0, insert: "" }, { from: 1, to: 1, insert: "" }),
).is<SyntaxDocument>(true);
check(document.errors).is<readonly Diagnostic[]>(true);
check(document.nodeAt(0).parent).is<SyntaxNode | undefined>(true);
check(document.highlights()).is<Highlight[]>(true);
openDocument(/a/, "a");

// @ts-expect-error A document is text.
openDocument(octet, "");
// @ts-expect-error So is the input of its grammar.
openDocument(element, "");
// @ts-expect-error An edit says what to insert.
document.edit({ from: 0, to: 1 });
// @ts-expect-error A document is immutable.
document.text = "";

check(num.pipe(highlight("atom"))).yields<number>(true);
check(element.pipe(highlight("atom"))).yields<Date, readonly Date[]>(true);

check(num.pipe(repair())).yields<number>(true);
// @ts-expect-error Only text is repaired.
octet.pipe(repair());
// @ts-expect-error It makes an operator, so it must be called.
num.pipe(repair);
