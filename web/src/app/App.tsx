import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { AnswerView } from "../answer/AnswerView";
import { Overview } from "../answer/Overview";
import type { Comparison } from "../compare/Comparison";
import { isComparing } from "../compare/comparing";
import type { Stepper } from "../stepper/Stepper";
import { replay } from "../stepper/stepping";
import { Icon } from "../ui/Icon";
import { notice, notify } from "../ui/notice";
import { Bar } from "./Bar";
import { FileDrop } from "./FileDrop";
import { Source } from "./Source";

/** The panels are fetched when first asked for: the first answer does not need them. */
const stepper = signal<typeof Stepper | null>(null);
replay.subscribe((wanted) => {
  if (!wanted) return;
  import("../stepper/Stepper").then(
    (loaded) => (stepper.value = loaded.Stepper),
    () => notify("The stepper could not be loaded. Check the connection and reload the page."),
  );
});

const comparison = signal<typeof Comparison | null>(null);
isComparing.subscribe((wanted) => {
  if (!wanted) return;
  import("../compare/Comparison").then(
    (loaded) => (comparison.value = loaded.Comparison),
    () => {
      isComparing.value = false;
      notify("The comparison could not be loaded. Check the connection and reload the page.");
    },
  );
});

function Solving(): JSX.Element | null {
  const Loaded = comparison.value;
  return isComparing.value ? Loaded && <Loaded /> : <Overview />;
}

function Stage(): JSX.Element {
  const Loaded = stepper.value;
  return (
    <div class="stage">
      {replay.value ? Loaded && <Loaded replay={replay.value} /> : <Solving />}
    </div>
  );
}

function Notice(): JSX.Element | null {
  if (!notice.value) return null;
  return (
    <div class="notice" role="alert">
      {notice.value}
      <button class="button quiet" aria-label="Dismiss" onClick={() => (notice.value = null)}>
        <Icon name="close" />
      </button>
    </div>
  );
}

export function App({ embedded }: { embedded: boolean }): JSX.Element {
  return (
    <div class={`shell ${embedded ? "embedded" : ""} ${replay.value ? "stepping" : ""}`}>
      <Bar embedded={embedded} />
      <Notice />
      <main class="page">
        <Source />
        <AnswerView />
        <Stage />
      </main>
      <FileDrop />
    </div>
  );
}
