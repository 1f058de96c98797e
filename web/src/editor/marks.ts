import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Highlight } from "./highlight";

export const setHighlight = StateEffect.define<Highlight | null>();

/** The ranges that are lit. An edit puts them out, since they describe the text as it was. */
export const litRanges = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(lit, transaction) {
    const effect = transaction.effects.findLast((candidate) => candidate.is(setHighlight));
    if (!effect) return transaction.docChanged ? Decoration.none : lit;
    if (!effect.value) return Decoration.none;
    const mark = Decoration.mark({ class: `cm-lit tone-${effect.value.tone}` });
    const ranges = effect.value.ranges.filter(
      ({ from, to }) => from < to && to <= transaction.newDoc.length,
    );
    return Decoration.set(
      ranges.map(({ from, to }) => mark.range(from, to)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});
