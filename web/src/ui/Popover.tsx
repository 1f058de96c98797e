import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

interface Props {
  label: ComponentChildren;
  /** Which edge of the button the content lines up with. */
  align: "start" | "end";
  /** Names a button whose label is an icon. */
  title?: string;
  class?: string;
  testId?: string;
  /** Drawn only while open. */
  children: (close: () => void) => ComponentChildren;
}

/** A button that opens a sheet beneath it. Escape, or a click or focus elsewhere, closes it. */
export function Popover({
  label,
  align,
  title,
  class: extra = "",
  testId,
  children,
}: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const whole = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);

  function close(): void {
    setOpen(false);
    button.current?.focus();
  }

  // A plain effect runs a frame late, and would miss a quick Escape.
  useLayoutEffect(() => {
    if (!isOpen) return;
    const listening = new AbortController();
    const { signal } = listening;
    const closeIfOutside = (event: Event): void => {
      if (!whole.current?.contains(event.target as Node)) setOpen(false);
    };
    addEventListener("pointerdown", closeIfOutside, { signal });
    addEventListener("focusin", closeIfOutside, { signal });
    addEventListener("keydown", (event) => event.key === "Escape" && close(), { signal });
    return () => listening.abort();
  }, [isOpen]);

  return (
    <div class="popover" ref={whole}>
      <button
        ref={button}
        class={`button ${extra}`}
        title={title}
        aria-label={title}
        aria-expanded={isOpen}
        data-testid={testId}
        onClick={() => setOpen(!isOpen)}
      >
        {label}
      </button>
      {isOpen && <div class={`sheet sheet-${align}`}>{children(close)}</div>}
    </div>
  );
}
