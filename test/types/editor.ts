import { highlight } from "pipeparse/combinators";
import {
  openDocument,
  repair,
  type Highlight,
  type RuleNode,
  type SyntaxDocument,
  type SyntaxNode,
} from "pipeparse/editor";
import type { Diagnostic, Hole, Position } from "pipeparse";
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

check(num.pipe(repair({ ignoreRecover: true }))).yields<number>(true);
openDocument(num, "1", { ignoreRecover: true });
check(document.errors[0]!.hole).is<Hole | undefined>(true);
check(document.root.missing).is<true | undefined>(true);

check(document.find(num)).is<RuleNode<number>[]>(true);
check(document.find(num, 0, 1)[0]!.value).is<number | undefined>(true);
check(document.find(element)).is<RuleNode<Date>[]>(true);
check(document.find("Number")).is<SyntaxNode[]>(true);
// @ts-expect-error A name says nothing of the value's type.
void document.find("Number")[0]!.value;
check(document.root.child("key")).is<SyntaxNode | undefined>(true);
check(document.root.field).is<string | undefined>(true);
check(document.positionAt(0)).is<Position>(true);
check(document.offsetAt({ line: 1, column: 1 })).is<number>(true);
