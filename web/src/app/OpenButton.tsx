import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { openFiles } from "./opening";

interface Props {
  class?: string;
  onPicked?: () => void;
  children: ComponentChildren;
}

export function OpenButton({ class: extra = "", onPicked, children }: Props): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  function onChange({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    if (input.files?.length) void openFiles([...input.files]);
    // Or picking the same file again would be no change.
    input.value = "";
    onPicked?.();
  }
  return (
    <>
      <button class={`button ${extra}`} onClick={() => picker.current?.click()}>
        {children}
      </button>
      <input type="file" multiple hidden ref={picker} onChange={onChange} />
    </>
  );
}
