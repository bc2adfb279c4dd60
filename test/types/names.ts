import { declares, refers, scope } from "pipeparse/combinators";
import {
  namesOf,
  openDocument,
  type Declaration,
  type Names,
  type NameUse,
  type SyntaxNode,
} from "pipeparse/editor";
import { check, element, num, octet } from "./support.js";

check(num.pipe(scope())).yields<number>(true);
check(octet.pipe(declares("a", { visible: "afterRule", as: "self" }))).yields<number, Uint8Array>(
  true,
);
check(element.pipe(refers("a", "b"))).yields<Date, readonly Date[]>(true);

// @ts-expect-error It makes an operator, so it must be called.
num.pipe(scope);
// @ts-expect-error A use accepts at least one kind.
refers();
// @ts-expect-error A declaration has one kind.
declares();
// @ts-expect-error There are three sorts of visibility.
declares("a", { visible: "before" });

const names = namesOf(openDocument(num, "1"), { ignoreCase: true });
check(names).is<Names>(true);
check(names.declarations).is<readonly Declaration[]>(true);
check(names.unresolved).is<readonly NameUse[]>(true);
check(names.declarationAt(0)).is<Declaration | undefined>(true);
check(names.visibleAt(0)).is<Declaration[]>(true);

declare const declaration: Declaration;
declare const use: NameUse;
check(names.referencesTo(declaration)).is<NameUse[]>(true);
check(declaration.node).is<SyntaxNode>(true);
check(use).is<{ readonly name: string; readonly from: number; readonly to: number }>(true);

// @ts-expect-error Only a declaration has references.
names.referencesTo(use);
// @ts-expect-error It takes a document.
namesOf("1");
// @ts-expect-error A declaration is immutable.
declaration.name = "";
