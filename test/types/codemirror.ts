import type { LanguageSupport } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { integer } from "pipeparse";
import { uint } from "pipeparse/binary";
import { grammarSupport, syntaxDocument, type GrammarSupportOptions } from "pipeparse/codemirror";
import type { SyntaxDocument } from "pipeparse/editor";
import { expectType, type TypeEqual } from "ts-expect";

const options: GrammarSupportOptions = { lint: false, complete: undefined, fold: true };
const support = grammarSupport(integer(), options);
expectType<Extension>(support);
expectType<TypeEqual<typeof support, LanguageSupport>>(true);

const document = syntaxDocument(EditorState.create({ extensions: support }));
expectType<TypeEqual<typeof document, SyntaxDocument | undefined>>(true);

// @ts-expect-error An editor holds text.
grammarSupport(uint(8));
// @ts-expect-error There is no such part.
grammarSupport(integer(), { folding: false });
