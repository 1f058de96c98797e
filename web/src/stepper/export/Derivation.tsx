import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Frame } from "#wasm";
import { SolverWorker } from "../../solver/SolverWorker";
import { Icon } from "../../ui/Icon";
import { Popover } from "../../ui/Popover";
import { messageOf } from "../../ui/notice";
import { count } from "../../ui/numbers";
import type { Replay } from "../Replay";
import { SIMPLEX, stepsOverPivots } from "../moving";
import { ExportRows } from "./ExportMenu";
import { stepsAsLatex, stepsAsMarkdown } from "./steps";
import { textsOf } from "./texts";

const MOST_STEPS = 500;
const worker = new SolverWorker();

function Sheet({ replay }: { replay: Replay }): JSX.Element {
  const [frames, setFrames] = useState<Frame[] | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  // Predict holds back the frame on show, while the wanted step may run ahead of it for a moment.
  const end = (replay.frame.value?.step ?? 0) + 1;
  const isOutdated = replay.isOutdated.value;
  const first = Math.max(0, end - MOST_STEPS);
  useEffect(() => {
    setFrames(null);
    if (isOutdated) return;
    worker.call("replay", [replay.input(), first, end, end]).then(
      (steps) => steps && setFrames(steps.frames),
      (error) => setFailure(messageOf(error)),
    );
    return () => worker.stop();
  }, [replay, first, end, isOutdated]);

  const isBrief = stepsOverPivots.value;
  const steps = frames?.filter(({ kind }) => !(isBrief && SIMPLEX.includes(kind)));
  return (
    <div class="sheet-form narrow">
      <h2>
        The derivation, steps {count(first)} to {count(end - 1)}
        {isBrief && ", without pivots"}
      </h2>
      {steps ? (
        <ExportRows title="Derivation" exports={textsOf(steps, stepsAsLatex, stepsAsMarkdown)} />
      ) : (
        <p role="status">{failure ?? "Writing it out…"}</p>
      )}
    </div>
  );
}

export function Derivation({ replay }: { replay: Replay }): JSX.Element {
  const label = <Icon name="download" />;
  return (
    <Popover label={label} title="Export the derivation" class="square" align="end">
      {() => <Sheet replay={replay} />}
    </Popover>
  );
}
