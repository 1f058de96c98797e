import type { JSX } from "preact";
import { isComparing } from "../compare/comparing";
import { drawingOf } from "../drawing/drawings";
import { linearCheck, openSensitivity, sensitivityView } from "../duality/opening";
import { startStepping } from "../stepper/stepping";
import { Icon } from "../ui/Icon";
import { lazy } from "../ui/lazy";
import { Bounds } from "./Bounds";
import { Figures } from "./Figures";
import { shownModel } from "./alternatives";
import { estimatesOf } from "./marks";
import { focusOf } from "./objectives";
import type { Check } from "./run";
import { chosenObjective, run, shownCheck } from "./solving";

const DrawingCard = lazy(
  "The drawing",
  async () => (await import("../drawing/DrawingCard")).DrawingCard,
);
const TreeCard = lazy("The tree", async () => (await import("../tree/TreeCard")).TreeCard);
const Front = lazy("The Pareto front", async () => (await import("./Front")).Front);

function chartOf(check: Check): JSX.Element | undefined {
  if (check.priority === "pareto")
    return check.front.length > 0 ? <Front check={check} /> : undefined;
  const position = focusOf(check, chosenObjective.value);
  const track = check.tracks[position];
  // Fourier–Motzkin has no news before its answer, which leaves only the final bound.
  const isBare = check.answer && !track?.best && (track?.marks.length ?? 0) <= 1;
  if ((!track || isBare) && estimatesOf(check, position).length === 0) return undefined;
  return <Bounds check={check} position={position} track={track} />;
}

/** What stands beside the editor while the stepper is closed. */
export function Overview(): JSX.Element {
  const check = run.value?.ending?.kind === "withdrawn" ? null : shownCheck.value;
  const chart = check && chartOf(check);
  const drawing = drawingOf(shownModel.value);
  const [linear, Report] = [linearCheck.value, sensitivityView.value];
  if (linear && Report) return <Report problem={linear.problem} index={linear.index} />;
  return (
    <>
      {check && <Figures check={check} />}
      {drawing && <DrawingCard drawing={drawing} />}
      {check?.tree && <TreeCard key={check.tree} tree={check.tree} seconds={check.seconds} />}
      {chart}
      {linear && (
        <section class="card invitation">
          <div>
            <h2>What if the numbers were different?</h2>
            <p>Drag a right-hand side or a cost, and see the optimum follow.</p>
          </div>
          <button class="button" onClick={openSensitivity}>
            Sensitivity and the dual
          </button>
        </section>
      )}
      <section class={`card invitation ${chart || check?.tree ? "" : "alone"}`}>
        <div>
          <h2>See how the solver thinks</h2>
          <p>
            Follow each decision, deduction and pivot, forwards and backwards, with a sentence on
            why.
          </p>
        </div>
        <div class="actions">
          <button class="button" data-testid="compare" onClick={() => (isComparing.value = true)}>
            Compare methods
          </button>
          <button class="button" onClick={() => startStepping()}>
            Start at the first step <Icon name="next" />
          </button>
        </div>
      </section>
    </>
  );
}
