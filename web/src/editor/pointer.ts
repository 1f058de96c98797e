// Tells the page where in the source the pointer is, and marks what the page points at.
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import { type Range, pointedRanges, pointerInSource } from "./highlight";

const setPointed = StateEffect.define<readonly Range[]>();
const mark = Decoration.mark({ class: "cm-pointed" });

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marked, { effects, docChanged, newDoc }) {
    const effect = effects.findLast((candidate) => candidate.is(setPointed));
    if (!effect) return docChanged ? Decoration.none : marked;
    const ranges = effect.value.filter(({ from, to }) => from < to && to <= newDoc.length);
    return Decoration.set(
      ranges.map(({ from, to }) => mark.range(from, to)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

const follower = ViewPlugin.define((view) => {
  let marked: readonly Range[] = [];
  const destroy = pointedRanges.subscribe((ranges) => {
    if (ranges.length + marked.length === 0) return;
    marked = ranges;
    // The editor takes one update at a time.
    queueMicrotask(() => view.dispatch({ effects: setPointed.of(ranges) }));
  });
  return { destroy };
});

/** The character under the pointer, as opposed to the nearest gap between two. */
function characterAt(view: EditorView, x: number, y: number): number | null {
  const gap = view.posAtCoords({ x, y });
  const isUnder = (position: number): boolean => {
    const box = position < 0 ? null : view.coordsForChar(position);
    return (
      box !== null &&
      box.left <= x &&
      x <= box.right &&
      Math.abs(y - box.top) < 2 * (box.bottom - box.top)
    );
  };
  return gap === null ? null : ([gap, gap - 1].find(isUnder) ?? null);
}

export const pointer: Extension = [
  marks,
  follower,
  EditorView.domEventObservers({
    mousemove: ({ clientX, clientY }, view) => {
      pointerInSource.value = characterAt(view, clientX, clientY);
    },
    mouseleave: () => {
      pointerInSource.value = null;
    },
  }),
];
