import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { type Command, EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { computed, effect, signal, untracked } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { currentFormat, findings } from "../solver/diagnose";
import { explainFault } from "../solver/faults";
import { spanConverter } from "../solver/offsets";
import { notify } from "../ui/notice";
import { edit, opened, problem } from "../work/workspace";
import {
  clashHighlight,
  cursorRequest,
  prefaceRequest,
  searchRequests,
  stepHighlight,
} from "./highlight";
import { languageOf } from "./languages";
import { litRanges, setHighlight } from "./marks";
import { pointer } from "./pointer";
import { theme } from "./theme";

const MAX_UNDERLINED = 200;
/** Ctrl+Enter solves, wherever the focus is. */
const editingKeys = defaultKeymap.filter(({ key }) => key !== "Mod-Enter");
/** Unless the user comes near, completion and search leave the network to the first answer. */
const ASSISTANCE_DELAY_MS = 3000;

const language = new Compartment();
const extras = new Compartment();

const assistance = signal<Extension>([]);
const lit = computed(() => stepHighlight.value ?? clashHighlight.value);

/** Null while the findings are of an earlier text, whose underlines move with the edits. */
function underlines(): Diagnostic[] | null {
  const found = findings.peek();
  if (!found) return [];
  if (found.problem.text !== problem.peek().text) return null;
  if (found.errors.length === 0) return [];
  const toRange = spanConverter(found.problem.text);
  return found.errors.slice(0, MAX_UNDERLINED).map((error) => ({
    ...toRange(error.span),
    message: explainFault(error),
    severity: "error",
  }));
}

function stateFor(text: string): EditorState {
  return EditorState.create({
    doc: text,
    extensions: [
      lineNumbers(),
      history(),
      bracketMatching(),
      keymap.of([...editingKeys, ...historyKeymap]),
      placeholder(
        "Type a problem, such as\n\nreal x, y >= 0\nx + 2y <= 4\nmaximize x + y\n\nor\n\nbool p, q\np or not q\n\nor paste SMT-LIB, DIMACS or LP.",
      ),
      language.of(languageOf(currentFormat.peek())),
      extras.of(assistance.peek()),
      litRanges,
      pointer,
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
  const openSearch = signal<Command | null>(null);
  const assist = (): void =>
    void import("./assistance").then(
      (loaded) => {
        assistance.value = loaded.assistance;
        openSearch.value = loaded.openSearchPanel;
      },
      () =>
        notify(
          "Completion and search could not be loaded. Check the connection and reload the page.",
        ),
    );
  const assistSoon = setTimeout(assist, ASSISTANCE_DELAY_MS);
  for (const approach of ["focusin", "pointerenter"])
    parent.addEventListener(approach, assist, { once: true });
  let lastLit = "";
  const subscriptions = [
    opened.subscribe(() => view.setState(stateFor(problem.peek().text))),
    assistance.subscribe((loaded) => view.dispatch({ effects: extras.reconfigure(loaded) })),
    findings.subscribe(() => {
      const errors = underlines();
      if (errors) view.dispatch(setDiagnostics(view.state, errors));
    }),
    currentFormat.subscribe((format) => {
      view.dispatch({ effects: language.reconfigure(languageOf(format)) });
    }),
    lit.subscribe((highlight) => {
      // An edit may be what changed the highlight, and the editor takes one update at a time.
      queueMicrotask(() => {
        const isDark = view.state.field(litRanges).size === 0;
        const before = lastLit;
        lastLit = JSON.stringify(highlight);
        // An update costs a layout of the page, and many steps light what the one before did.
        if (isDark ? !highlight?.ranges.length : lastLit === before) return;
        view.dispatch({ effects: setHighlight.of(highlight) });
        if (highlight?.ranges[0]) scrollTo(view, highlight.ranges[0].from);
      });
    }),
    effect(() => {
      const open = searchRequests.value > 0 && openSearch.value;
      if (open) untracked(() => open(view));
    }),
    prefaceRequest.subscribe((request) => {
      if (request) view.dispatch({ changes: { from: 0, insert: request.lines } });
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
    clearTimeout(assistSoon);
    subscriptions.forEach((unsubscribe) => unsubscribe());
    view.destroy();
  };
}

export function Editor(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => (host.current ? mount(host.current) : undefined), []);
  return <div class="editor" data-testid="editor" ref={host} />;
}
