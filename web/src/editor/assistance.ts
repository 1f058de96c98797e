// Completion, hover, search and symbol keys. They are fetched after the editor is up, which needs none of them.
import {
  acceptCompletion,
  autocompletion,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { search, searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import { type Command, hoverTooltip, keymap } from "@codemirror/view";
import { completeName, explainName } from "./names";
import { symbols } from "./symbols";

export { openSearchPanel } from "@codemirror/search";

const acceptChosenOrFirst: Command = (view) => {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
};

export const assistance: Extension = [
  // Nothing is chosen at first, so that Enter at the end of a constraint starts a new line.
  autocompletion({
    override: [completeName],
    selectOnOpen: false,
    icons: false,
    interactionDelay: 0,
  }),
  hoverTooltip(explainName, { hideOnChange: true }),
  search({ top: true }),
  symbols,
  keymap.of([{ key: "Tab", run: acceptChosenOrFirst }, ...searchKeymap]),
];
