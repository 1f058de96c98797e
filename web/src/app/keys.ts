import { openDialog } from "./Dialogs";
import { solveInView } from "./opening";

const TAKES_TEXT = "input:not([type=range], [type=checkbox]), textarea, select, .editor";

/** The keys that work all over the page. Help lists them. */
export const PAGE_KEYS = [
  {
    label: "Ctrl+Enter",
    does: "Solve",
    matches: ({ key, ctrlKey, metaKey }: KeyboardEvent) => key === "Enter" && (ctrlKey || metaKey),
    act: solveInView,
  },
  {
    label: "?",
    does: "This help, unless you are typing",
    matches: ({ key, target }: KeyboardEvent) =>
      key === "?" && !(target instanceof Element && target.closest(TAKES_TEXT)),
    act: () => (openDialog.value = "help"),
  },
];

export function onPageKey(event: KeyboardEvent): void {
  const binding = PAGE_KEYS.find(({ matches }) => matches(event));
  if (!binding) return;
  event.preventDefault();
  binding.act();
}
