import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--syntax-keyword)" },
  { tag: tags.typeName, color: "var(--syntax-sort)" },
  { tag: [tags.number, tags.string], color: "var(--syntax-literal)" },
  { tag: tags.labelName, fontWeight: "700" },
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
  ".cm-about": {
    padding: "0.375rem 0.625rem",
    maxWidth: "min(28rem, 90vw)",
    fontFamily: "var(--mono)",
    whiteSpace: "pre-wrap",
    overflowWrap: "anywhere",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": {
    fontFamily: "var(--mono)",
    maxWidth: "min(32rem, 92vw)",
    maxHeight: "14em",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "0.3rem 0.625rem" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": {
    background: "var(--decision-soft)",
    color: "var(--ink)",
  },
  ".cm-completionMatchedText": { textDecoration: "none", fontWeight: "700" },
  ".cm-completionDetail": {
    marginLeft: "1em",
    color: "var(--muted)",
    fontFamily: "var(--sans)",
    fontStyle: "normal",
  },
  ".cm-panels": { zIndex: "10", background: "var(--surface)", color: "var(--ink)" },
  ".cm-panels.cm-panels-top": { borderBottom: "1px solid var(--line)" },
  ".cm-panel.cm-search": { padding: "0.25rem 2rem 0.375rem 1rem" },
  ".cm-panel.cm-search label": {
    display: "inline-flex",
    alignItems: "center",
    fontSize: "0.75rem",
  },
  ".cm-panel.cm-search [name=close]": {
    top: "0.25rem",
    right: "0.5rem",
    width: "1.5rem",
    fontSize: "1.125rem",
  },
  ".cm-textfield, .cm-button, .cm-button:active": {
    padding: "0.125rem 0.5rem",
    border: "1px solid var(--line-strong)",
    borderRadius: "0.375rem",
    background: "var(--surface)",
    fontSize: "0.8125rem",
  },
  ".cm-textfield": { width: "8rem" },
  // The editor has one selection, so there is no selecting all matches.
  ".cm-search [name=select]": { display: "none" },
  ".cm-searchMatch": { background: "var(--focus-soft)" },
  ".cm-searchMatch-selected": { outline: "1px solid var(--ink)" },
  ".cm-pointed": {
    background: "var(--pointed)",
    borderRadius: "4px",
    padding: "2px 0",
    boxShadow: "0 2px var(--pointed-line)",
  },
  ".cm-pointed .cm-lit": { background: "none" },
  ".cm-lit": { background: "var(--tone-soft)", borderRadius: "4px", padding: "2px 0" },
});

export const theme = [layout, syntaxHighlighting(colours)];
