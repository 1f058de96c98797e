import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { isRunning, stop } from "../answer/solving";
import { replay, startStepping, stopStepping } from "../stepper/stepping";
import { Icon } from "../ui/Icon";
import { ExamplesMenu } from "./ExamplesMenu";
import { Method } from "./Method";
import { Settings } from "./Settings";
import { Share } from "./Share";
import { openFiles, solveInView } from "./opening";

function OpenButton(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  function onChange({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    if (input.files?.length) void openFiles([...input.files]);
    // Or picking the same file again would be no change.
    input.value = "";
  }
  return (
    <>
      <button class="button" onClick={() => picker.current?.click()}>
        Open…
      </button>
      <input type="file" multiple hidden ref={picker} onChange={onChange} />
    </>
  );
}

export function Bar({ embedded }: { embedded: boolean }): JSX.Element {
  return (
    <header class="bar">
      <h1>
        <img src="icon.svg" alt="" width={22} height={22} />
        Farkas
      </h1>
      {!embedded && (
        <div class="bar-group">
          <ExamplesMenu />
          <OpenButton />
        </div>
      )}
      <div class="bar-group">
        {!embedded && <Method />}
        {!embedded && <Settings />}
        {isRunning.value ? (
          <button class="button primary stop" data-testid="stop" onClick={stop}>
            <Icon name="stop" /> Stop
          </button>
        ) : (
          <button
            class="button primary"
            data-testid="solve"
            title="Ctrl+Enter"
            onClick={solveInView}
          >
            <Icon name="play" /> Solve
          </button>
        )}
        <button
          class="button"
          data-testid="step-through"
          aria-pressed={replay.value !== null}
          onClick={() => (replay.value ? stopStepping() : startStepping())}
        >
          Step through
        </button>
        <Share />
      </div>
    </header>
  );
}
