import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { BoundChart, Legend } from "../../chart/BoundChart";
import { chartAsSvg } from "../../chart/svg";
import { Card } from "../../ui/Card";
import { byHand } from "../moving";
import { replay } from "../stepping";
import type { Panel, PanelProps } from "./panel";

function Bounds({ frame, survey }: PanelProps): JSX.Element {
  const points = useMemo(
    () =>
      survey.bounds.map(({ step, proved, approximate }) => ({
        at: step,
        proved,
        value: approximate,
      })),
    [survey],
  );
  const end = survey.timeline.length - 1;
  return (
    <Card
      title="Bounds on the objective"
      class="panel-chart"
      note={<Legend />}
      exports={[{ label: "SVG", extension: "svg", text: () => chartAsSvg(points, end) }]}
    >
      <BoundChart
        points={points}
        end={end}
        axis="steps"
        now={frame.step}
        onPick={({ at }) => byHand(() => replay.value?.goTo(at))}
      />
    </Card>
  );
}

export const boundsPanel: Panel = {
  View: Bounds,
  hasContent: ({ survey }) => survey.bounds.length > 0,
};
