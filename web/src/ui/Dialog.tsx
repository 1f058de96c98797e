import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "./Icon";
import "./dialog.css";

interface Props {
  title: string;
  /** Stands in place of the title. */
  heading?: ComponentChildren;
  class: string;
  /** Must stop drawing it. */
  close: () => void;
  children: ComponentChildren;
}

/** A modal window, open for as long as it is drawn. Escape or a press beside it closes it. */
export function Dialog({ title, heading, class: extra, close, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Unlike removing it, closing it hands the focus back.
    return () => element?.close();
  }, []);

  function closeIfBeside({ target, clientX: x, clientY: y }: PointerEvent): void {
    const box = target === dialog.current && dialog.current?.getBoundingClientRect();
    if (box && (x < box.left || x > box.right || y < box.top || y > box.bottom)) close();
  }

  return (
    <dialog
      class={`dialog ${extra}`}
      aria-label={title}
      ref={dialog}
      onCancel={({ target }) => target === dialog.current && close()}
      onPointerDown={closeIfBeside}
    >
      <header class="sheet-row">
        {heading ?? <h2>{title}</h2>}
        <button class="button quiet" aria-label="Close" onClick={close}>
          <Icon name="close" />
        </button>
      </header>
      {children}
    </dialog>
  );
}
