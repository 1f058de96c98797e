import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { BoundChart, Legend } from "../../chart/BoundChart";
import { Card } from "../../ui/Card";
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
  return (
    <Card title="Bounds on the objective" class="panel-wide panel-chart" note={<Legend />}>
      <BoundChart points={points} end={survey.timeline.length - 1} axis="steps" now={frame.step} />
    </Card>
  );
}

export const boundsPanel: Panel = {
  View: Bounds,
  hasContent: ({ survey }) => survey.bounds.length > 0,
};
