import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

interface Props {
  label: ComponentChildren;
  /** Which edge of the button the content lines up with. */
  align: "start" | "end";
  testId?: string;
  /** Drawn only while open. */
  children: (close: () => void) => ComponentChildren;
}

/** A button that opens a sheet beneath it. Escape, or a click or focus elsewhere, closes it. */
export function Popover({ label, align, testId, children }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const whole = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);

  function close(): void {
    setOpen(false);
    button.current?.focus();
  }

  useEffect(() => {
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
        class="button"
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
