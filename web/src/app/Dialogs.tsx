import { signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { lazy } from "../ui/lazy";

type Name = "examples" | "drafts" | "help" | "convert";

export const openDialog = signal<Name | null>(null);
const close = (): void => void (openDialog.value = null);
addEventListener("hashchange", close);

const DIALOGS = {
  examples: lazy("The gallery", async () => (await import("../gallery/Gallery")).Gallery, close),
  drafts: lazy("The list of drafts", async () => (await import("../drafts/Drafts")).Drafts, close),
  help: lazy("Help", async () => (await import("../help/Help")).Help, close),
  convert: lazy("Convert", async () => (await import("./Convert")).Convert, close),
};

export function Dialogs(): JSX.Element | null {
  const Open = openDialog.value && DIALOGS[openDialog.value];
  return Open && <Open close={close} />;
}

interface ButtonProps {
  opens: Name;
  title?: string;
  class?: string;
  children: ComponentChildren;
}

export function DialogButton({
  opens,
  title,
  class: extra = "",
  children,
}: ButtonProps): JSX.Element {
  return (
    <button
      class={`button ${extra}`}
      title={title}
      aria-haspopup="dialog"
      onClick={() => (openDialog.value = opens)}
    >
      {children}
    </button>
  );
}
