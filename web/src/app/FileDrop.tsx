import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { openFiles } from "./opening";

/** Opens a file dropped anywhere on the page. */
export function FileDrop(): JSX.Element | null {
  // Entering a child comes before leaving its parent, so the depth is 0 only outside the page.
  const [depth, setDepth] = useState(0);

  useEffect(() => {
    const listening = new AbortController();
    function onFiles(
      type: "dragenter" | "dragover" | "dragleave" | "drop",
      act?: (files: File[]) => void,
    ): void {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        act?.([...event.dataTransfer.files]);
      };
      addEventListener(type, listener, { signal: listening.signal });
    }
    onFiles("dragover");
    onFiles("dragenter", () => setDepth((before) => before + 1));
    onFiles("dragleave", () => setDepth((before) => Math.max(0, before - 1)));
    onFiles("drop", (files) => {
      setDepth(0);
      if (files.length > 0) void openFiles(files);
    });
    return () => listening.abort();
  }, []);

  return depth > 0 ? (
    <div class="drop-hint">Drop a problem to solve it, or a CSV file to attach it</div>
  ) : null;
}
