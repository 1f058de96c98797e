import type { JSX } from "preact";
import { isRunning, stop } from "../answer/solving";
import { LearnButton } from "../course/LearnButton";
import { replay, startStepping, stopStepping } from "../stepper/stepping";
import { Icon } from "../ui/Icon";
import { Popover } from "../ui/Popover";
import { lazy } from "../ui/lazy";
import { problem } from "../work/workspace";
import { DialogButton } from "./Dialogs";
import { Method } from "./Method";
import { OpenButton } from "./OpenButton";
import { solveInView } from "./opening";

const Settings = lazy("Settings", async () => (await import("./Settings")).Settings);
const Share = lazy("Share", async () => (await import("./Share")).Share);

function SettingsButton(): JSX.Element {
  const changed = Object.keys(problem.value.options).length;
  const label = (
    <>
      Settings{changed > 0 && ` (${changed})`} <Icon name="down" />
    </>
  );
  return (
    <Popover label={label} align="end">
      {() => <Settings />}
    </Popover>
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
        <nav class="bar-group" aria-label="Problems and help">
          <LearnButton />
          <DialogButton opens="examples">Examples</DialogButton>
          <DialogButton opens="drafts">Drafts</DialogButton>
          <OpenButton class="roomy">Open…</OpenButton>
          <DialogButton opens="help" title="Keys and language (?)">
            Help
          </DialogButton>
        </nav>
      )}
      <div class="bar-group">
        {!embedded && <Method />}
        {!embedded && <SettingsButton />}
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
        <Popover label="Share" align="end" testId="share">
          {() => <Share />}
        </Popover>
      </div>
    </header>
  );
}
