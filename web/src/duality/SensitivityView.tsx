import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Sensitivity, SpaceView } from "#wasm";
import { Downloads } from "../chart/controls";
import { PlaneCard } from "../stepper/panels/Plane";
import { SolidCard } from "../stepper/panels/Solid";
import "./duality.css";
import { Card } from "../ui/Card";
import { Exact } from "../ui/Exact";
import { Finder, WORTH_FINDING } from "../ui/Finder";
import type { Problem } from "../work/problem";
import { Analysis } from "./Analysis";
import { Dual } from "./Dual";
import { Figure, Ranges } from "./Ranges";
import { sensitivityView } from "./opening";
import { rangesAsCsv } from "./table";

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
        {value && <Exact value={value} />}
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
  const [sought, seek] = useState("");
  // A slice through so many variables shows nothing of the program.
  const isLarge = first !== null && first.columns.length >= WORTH_FINDING;
  const obstacle = analysis.obstacle.value;
  return (
    <div class="sensitivity" data-testid="sensitivity">
      <header>
        {first && latest && <Outcome first={first} latest={latest} />}
        {latest && (
          <Downloads
            stem="ranges"
            exports={[{ label: "CSV", extension: "csv", text: () => rangesAsCsv(latest) }]}
          />
        )}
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
      {!latest && !obstacle && (
        <p class="waiting">
          Working out the ranges… For a large program this takes minutes; the prices are under
          Evidence already.
        </p>
      )}
      {first && latest && (
        <>
          <div class="trying">
            {!isLarge && first.space && latest.space && (
              <Plot first={first.space} space={latest.space} />
            )}
            <Card title="Sensitivity" note="drag a number; your text stays as it is">
              {first.rows.length + first.columns.length >= WORTH_FINDING && (
                <Finder sought={sought} seek={seek} />
              )}
              <Ranges analysis={analysis} part="rows" sought={sought} />
              <Ranges analysis={analysis} part="columns" sought={sought} />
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
