import type { JSX } from "preact";
import { PAGE_KEYS } from "../app/keys";
import { openExample } from "../app/opening";
import { STEPPER_KEYS } from "../stepper/keys";
import { Dialog } from "../ui/Dialog";
import { PHRASES } from "./language";
import "./help.css";

/** Those written out here are handled by the browser, by CodeMirror and by the tree's canvas. */
const KEYS: Readonly<Record<string, readonly { label: string; does: string }[]>> = {
  Anywhere: [...PAGE_KEYS, { label: "Esc", does: "Close a menu or a window" }],
  "In the editor": [
    { label: "Ctrl+Space", does: "List the completions" },
    { label: "Tab", does: "Take a completion, or else leave the editor" },
    { label: "Ctrl+/", does: "Comment or uncomment lines" },
    { label: "Ctrl+F", does: "Find and replace" },
  ],
  "In the stepper": STEPPER_KEYS,
  "In the tree of branch-and-cut": [
    { label: "↑ ↓ ← →", does: "Select a node" },
    { label: "Enter", does: "Close in on it" },
    { label: "+ − 0", does: "Zoom in, out, and to the whole tree" },
    { label: "B", does: "Close in on the best solution" },
  ],
};

const AT_WORK = {
  assignment: "loops",
  wishes: "wishes",
  monotone: "functions",
  portfolio: "tables",
  birds: "drawings",
};

function Keys(): JSX.Element {
  return (
    <section aria-label="Keys">
      {Object.entries(KEYS).map(([place, keys]) => (
        <>
          <h3>{place}</h3>
          <dl class="keys">
            {keys.map(({ label, does }) => (
              <>
                <dt>
                  <kbd>{label}</kbd>
                </dt>
                <dd>{does}</dd>
              </>
            ))}
          </dl>
        </>
      ))}
      <p class="note">On a Mac, ⌘ stands for Ctrl, except with Space.</p>
    </section>
  );
}

function Language({ close }: { close: () => void }): JSX.Element {
  function open(id: string): void {
    close();
    void openExample(id);
  }
  return (
    <section aria-label="Language">
      <h3>The language in brief</h3>
      <dl class="phrases">
        {PHRASES.map(([code, meaning]) => (
          <>
            <dt>
              <pre>{code}</pre>
            </dt>
            <dd class="note">{meaning}</dd>
          </>
        ))}
      </dl>
      <h3>See it at work</h3>
      <p class="at-work">
        {Object.entries(AT_WORK).map(([id, feature]) => (
          <button key={id} class="button" onClick={() => open(id)}>
            {feature}
          </button>
        ))}
      </p>
      <p class="note">The editor also reads SMT-LIB, DIMACS CNF, WCNF, OPB, CPLEX LP and MPS.</p>
    </section>
  );
}

export function Help({ close }: { close: () => void }): JSX.Element {
  return (
    <Dialog title="Keys and language" class="help" close={close}>
      <div class="dialog-body" role="group" aria-label="Help" tabIndex={0}>
        <Keys />
        <Language close={close} />
      </div>
    </Dialog>
  );
}
