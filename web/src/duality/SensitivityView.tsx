import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Sensitivity, SpaceView } from "#wasm";
import { PlaneCard } from "../stepper/panels/Plane";
import { SolidCard } from "../stepper/panels/Solid";
import "./duality.css";
import { Card } from "../ui/Card";
import type { Problem } from "../work/problem";
import { Analysis } from "./Analysis";
import { Dual } from "./Dual";
import { Figure, Ranges } from "./Ranges";
import { sensitivityView } from "./opening";

function Plot({ first, space }: { first: SpaceView; space: SpaceView }): JSX.Element {
  // The text's own boundaries keep the view still while another is dragged.
  const steady = useMemo(() => ({ ...space, outline: first.outline }), [first, space]);
  return space.variables.length === 3 ? (
    <SolidCard space={steady} />
  ) : (
    <PlaneCard space={steady} focus={[]} />
  );
}

function Outcome({ first, latest }: { first: Sensitivity; latest: Sensitivity }): JSX.Element {
  const value = latest.optima?.primal;
  const remark = latest.basis === first.basis ? "the same basis" : "another basis";
  return (
    <p role="status" data-testid="what-if" data-value={value ?? latest.status}>
      <b>
        {value ? "Optimum " : `The program is ${latest.status}`}
        {value && <Figure of={value} />}
      </b>{" "}
      {latest !== first && first.optima && (
        <span class="note">
          was <Figure of={first.optima.primal} />
          {value && `; ${remark}`}
        </span>
      )}
    </p>
  );
}

export function SensitivityView({
  problem,
  index,
}: {
  problem: Problem;
  index: number;
}): JSX.Element {
  const analysis = useMemo(() => new Analysis(problem, index), [problem, index]);
  useEffect(() => {
    void analysis.catchUp();
    return () => analysis.close();
  }, [analysis]);
  const [first, latest] = [analysis.first.value, analysis.latest.value];
  const obstacle = analysis.obstacle.value;
  return (
    <div class="sensitivity" data-testid="sensitivity">
      <header>
        {first && latest && <Outcome first={first} latest={latest} />}
        {first && (
          <button class="button" aria-disabled={latest === first} onClick={() => analysis.reset()}>
            Reset
          </button>
        )}
        <button class="button" onClick={() => (sensitivityView.value = null)}>
          Close
        </button>
      </header>
      {obstacle && <p role="alert">There is no report, as {obstacle}.</p>}
      {!latest && !obstacle && <p class="waiting">Working out the ranges…</p>}
      {first && latest && (
        <>
          <div class="trying">
            {first.space && latest.space && <Plot first={first.space} space={latest.space} />}
            <Card title="Sensitivity" note="drag a number; your text stays as it is">
              <Ranges analysis={analysis} part="rows" />
              <Ranges analysis={analysis} part="columns" />
              <p class="note">
                While one number moves within its green range, the basis stays optimal.
                {latest.degenerate && " This optimum is degenerate: other prices may hold too."}
              </p>
            </Card>
          </div>
          <Dual report={latest} />
        </>
      )}
    </div>
  );
}
