import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic, linter } from "@codemirror/lint";
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { diagnose } from "../solver/diagnose";
import { edit, opened, problem } from "../work/workspace";
import { cursorRequest, stepHighlight } from "./highlight";
import { languageOf } from "./languages";
import { litRanges, setHighlight } from "./marks";
import { theme } from "./theme";

const LINT_DELAY_MS = 300;
/** Ctrl+Enter solves, wherever the focus is. */
const editingKeys = defaultKeymap.filter(({ key }) => key !== "Mod-Enter");
const language = new Compartment();

/** The format in which the solver last read the text. */
export const detectedFormat = signal("smt2");

async function findErrors(): Promise<Diagnostic[]> {
  const found = await diagnose(problem.value);
  if (!found) return [];
  detectedFormat.value = found.format;
  return found.errors.map((error) => ({ ...error, severity: "error" }));
}

function stateFor(text: string): EditorState {
  return EditorState.create({
    doc: text,
    extensions: [
      lineNumbers(),
      history(),
      bracketMatching(),
      keymap.of([...editingKeys, ...historyKeymap]),
      placeholder("Type SMT-LIB or DIMACS, or drop a file here."),
      language.of(languageOf(detectedFormat.peek())),
      linter(findErrors, { delay: LINT_DELAY_MS }),
      litRanges,
      theme,
      EditorView.contentAttributes.of({ "aria-label": "The problem", tabindex: "0" }),
      // A dropped file is opened by the page, not pasted by the editor.
      EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) edit({ text: state.doc.toString() });
      }),
    ],
  });
}

/** Scrolls the editor alone: on a phone, moving the page would take the stepper out of sight. */
function scrollTo(view: EditorView, position: number): void {
  const { top } = view.lineBlockAt(Math.min(position, view.state.doc.length));
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (top < scrollTop || top > scrollTop + clientHeight - 2 * view.defaultLineHeight) {
    view.scrollDOM.scrollTop = top - clientHeight / 3;
  }
}

function mount(parent: HTMLElement): () => void {
  const view = new EditorView({ parent });
  const subscriptions = [
    opened.subscribe(() => view.setState(stateFor(problem.peek().text))),
    detectedFormat.subscribe((format) => {
      view.dispatch({ effects: language.reconfigure(languageOf(format)) });
    }),
    stepHighlight.subscribe((highlight) => {
      // An edit may be what changed the highlight, and the editor takes one update at a time.
      queueMicrotask(() => {
        view.dispatch({ effects: setHighlight.of(highlight) });
        if (highlight?.ranges[0]) scrollTo(view, highlight.ranges[0].from);
      });
    }),
    cursorRequest.subscribe((range) => {
      if (!range) return;
      const within = (position: number): number => Math.min(position, view.state.doc.length);
      view.dispatch({
        selection: { anchor: within(range.to), head: within(range.from) },
        scrollIntoView: true,
      });
      view.focus();
    }),
  ];
  return () => {
    subscriptions.forEach((unsubscribe) => unsubscribe());
    view.destroy();
  };
}

export function Editor(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => (host.current ? mount(host.current) : undefined), []);
  return <div class="editor" data-testid="editor" ref={host} />;
}
