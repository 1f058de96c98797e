import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { BoundChart, Legend } from "../../chart/BoundChart";
import { toCsv } from "../../chart/csv";
import { boundCurves, chartAsSvg } from "../../chart/svg";
import { Card } from "../../ui/Card";
import { byHand } from "../moving";
import { replay } from "../stepping";
import type { Panel, PanelProps } from "./panel";

function Bounds({ frame, survey }: PanelProps): JSX.Element {
  // Each check, and each objective of one, is a run with bounds of its own.
  const start = survey.kinds.indexOf("start");
  const [from, next] = [
    survey.timeline.lastIndexOf(start, frame.step),
    survey.timeline.indexOf(start, frame.step + 1),
  ];
  const own = useMemo(
    () => survey.bounds.filter(({ step }) => step >= from && (next < 0 || step < next)),
    [survey, from, next],
  );
  const points = useMemo(
    () => own.map(({ step, kind, approximate }) => ({ at: step, kind, value: approximate })),
    [own],
  );
  const end = (next < 0 ? survey.timeline.length : next) - 1;
  const isOneOfSeveral = own[0] && survey.bounds.some(({ objective }) => objective > 0);
  const title = `Bounds on ${isOneOfSeveral ? `objective ${(own[0]?.objective ?? 0) + 1}` : "the objective"}`;
  const table = (): string =>
    toCsv([
      ["step", "kind", "exact", "value"],
      ...own.map(({ step, kind, value, approximate }) => [step, kind, value, approximate]),
    ]);
  return (
    <Card
      title={title}
      class="panel-chart"
      note={<Legend points={points} />}
      exports={[
        {
          label: "SVG",
          extension: "svg",
          text: () => chartAsSvg(title, boundCurves(points, end), "steps"),
        },
        { label: "CSV", extension: "csv", text: table },
      ]}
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
