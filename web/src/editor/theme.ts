import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--syntax-keyword)" },
  { tag: tags.typeName, color: "var(--syntax-sort)" },
  { tag: [tags.number, tags.string], color: "var(--syntax-literal)" },
  { tag: tags.comment, color: "var(--muted)" },
  { tag: tags.punctuation, color: "var(--muted)" },
]);

const layout = EditorView.theme({
  "&": { height: "100%", fontSize: "var(--editor-size)" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.75" },
  ".cm-content": { padding: "0.5rem 0 1rem", caretColor: "var(--ink)" },
  ".cm-line": { padding: "0 1rem 0 0.375rem" },
  ".cm-placeholder": { color: "var(--muted)" },
  ".cm-gutters": { background: "var(--surface)", color: "var(--muted)", border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "2.25rem", padding: "0 0.5rem", opacity: "0.9" },
  "&.cm-focused .cm-matchingBracket": {
    background: "var(--decision-soft)",
    color: "var(--ink)",
    outline: "1px solid var(--decision)",
    borderRadius: "2px",
  },
  "&.cm-focused .cm-nonmatchingBracket": { background: "var(--conflict-soft)" },
  ".cm-lintRange-error": {
    backgroundImage: "none",
    textDecoration: "underline wavy var(--conflict)",
    textDecorationSkipInk: "none",
    textUnderlineOffset: "3px",
  },
  ".cm-tooltip": {
    background: "var(--surface)",
    border: "1px solid var(--line)",
    borderRadius: "0.5rem",
    boxShadow: "var(--shadow)",
    overflow: "hidden",
  },
  ".cm-diagnostic": { padding: "0.5rem 0.75rem", maxWidth: "28rem", fontFamily: "var(--sans)" },
  ".cm-diagnostic-error": { borderLeft: "3px solid var(--conflict)" },
  ".cm-lit": { background: "var(--tone-soft)", borderRadius: "4px", padding: "2px 0" },
});

export const theme = [layout, syntaxHighlighting(colours)];
