import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const panel = { backgroundColor: "var(--panel)", color: "var(--text)" };
const chosen = { backgroundColor: "var(--chosen)", color: "var(--text)" };

/** One theme for light and dark: its colours are the variables of style.css. */
export const theme = [
  EditorView.theme({
    "&": { height: "100%" },
    "&.cm-focused": { outline: "none" },
    "&.cm-focused::after": {
      content: '""',
      position: "absolute",
      inset: 0,
      zIndex: 300,
      border: "2px solid var(--link)",
      pointerEvents: "none",
    },
    ".cm-scroller": { font: "var(--mono)" },
    ".cm-cursor, .cm-dropCursor": { borderLeftColor: "var(--text)" },
    ".cm-gutters": { ...panel, color: "var(--dim)", borderColor: "var(--rule)" },
    ".cm-activeLine, .cm-activeLineGutter": { backgroundColor: "var(--line)" },
    ".cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground":
      { background: "var(--chosen)" },
    ".cm-foldPlaceholder, .cm-tooltip": { ...panel, border: "1px solid var(--rule)" },
    ".cm-tooltip-lint": { maxWidth: "min(560px, 90vw)", overflowWrap: "anywhere" },
    ".cm-panels": { ...panel, borderColor: "var(--rule)", zIndex: "auto" },
    ".cm-panel.cm-panel-lint [name=close], .cm-panel.cm-search [name=close]": { color: "inherit" },
    ".cm-panel.cm-panel-lint li": { paddingRight: "24px" },
    ".cm-panel.cm-panel-lint ul [aria-selected], .cm-panel.cm-panel-lint ul:focus [aria-selected]":
      chosen,
    ".cm-tooltip-autocomplete ul li[aria-selected]": chosen,
    ".cm-button, .cm-textfield": { background: "var(--page)", border: "1px solid var(--rule)" },
    ".cm-lintRange-active, .cm-selectionMatch": { backgroundColor: "var(--noted)" },
    // That of a keyword is an emoji, which not every system can draw.
    ".cm-completionIcon": { display: "none" },
    ".cm-diagnosticAction": { backgroundColor: "var(--link)", color: "var(--page)" },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: [tags.keyword, tags.bool], color: "var(--keyword)" },
      { tag: [tags.string, tags.regexp], color: "var(--string)" },
      { tag: [tags.number, tags.literal], color: "var(--number)" },
      { tag: tags.comment, color: "var(--dim)", fontStyle: "italic" },
      { tag: [tags.operator, tags.typeName, tags.propertyName], color: "var(--link)" },
      { tag: tags.punctuation, color: "var(--dim)" },
      { tag: tags.invalid, color: "var(--bad)" },
    ]),
  ),
];
