// A row of keys under the text, for the signs that a phone's keyboard hides two layers deep.
import type { Extension } from "@codemirror/state";
import { EditorView, type Panel, showPanel } from "@codemirror/view";

const SYMBOLS = ["<=", ">=", "=", "+", "-", "*", "(", ")", ","];

function keys(view: EditorView): Panel {
  const dom = Object.assign(document.createElement("div"), { className: "cm-symbols" });
  for (const symbol of SYMBOLS) {
    const key = Object.assign(document.createElement("button"), { textContent: symbol });
    key.tabIndex = -1;
    key.onclick = () =>
      view.dispatch(view.state.replaceSelection(symbol), {
        scrollIntoView: true,
        userEvent: "input",
      });
    dom.append(key);
  }
  // The text keeps the focus, or the keyboard would close.
  dom.onmousedown = (event) => event.preventDefault();
  return { dom };
}

const look = EditorView.theme({
  ".cm-panels.cm-panels-bottom": { border: "none" },
  ".cm-symbols": { display: "none", gap: "0.25rem", padding: "0.25rem 0.5rem" },
  "&.cm-focused .cm-symbols": { display: "flex" },
  ".cm-symbols button": {
    flex: "1",
    height: "2.375rem",
    borderRadius: "0.375rem",
    background: "var(--chip)",
    font: "1rem var(--mono)",
    fontVariantLigatures: "none",
    touchAction: "manipulation",
  },
});

export const symbols: Extension = matchMedia("(pointer: coarse)").matches
  ? [showPanel.of(keys), look]
  : [];
