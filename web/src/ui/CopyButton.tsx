import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

export function CopyButton({ text }: { text: string }): JSX.Element {
  const [label, setLabel] = useState("Copy");
  useEffect(() => setLabel("Copy"), [text]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setLabel("Copied");
    } catch {
      setLabel("Copy it by hand");
    }
  }

  return (
    <button class="button primary" aria-live="polite" onClick={() => void copy()}>
      {label}
    </button>
  );
}
