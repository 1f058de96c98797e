import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Scatter } from "../chart/Scatter";
import { Downloads } from "../chart/controls";
import { toCsv } from "../chart/csv";
import { standalone } from "../ui/standalone";
import { Card } from "../ui/Card";
import { brief } from "../ui/numbers";
import { pointOf } from "./objectives";
import type { Check } from "./run";
import { chosenPoint } from "./solving";

const BETTER = { minimize: "lower is better", maximize: "higher is better" };

/** The Pareto points so far, in the plane of two objectives. */
export function Front({ check }: { check: Check }): JSX.Element {
  const room = useRef<HTMLDivElement>(null);
  const [wanted, setWanted] = useState<readonly [number, number]>([0, 1]);
  const objectives = check.front[0]?.values ?? [];
  const [across, up] = wanted.every((position) => position < objectives.length) ? wanted : [0, 1];
  const titles = objectives.map(({ name, direction }) => `${name} (${BETTER[direction]})`);
  const dots = check.front.map(({ values }) => ({
    x: values[across]?.approximate ?? NaN,
    y: values[up]?.approximate ?? NaN,
    label: values.map(({ name, value }) => `${name} ${brief(value)}`).join(", "),
  }));

  function picture(): string {
    const drawing = room.current?.querySelector("svg");
    return drawing ? standalone(drawing) : "";
  }
  const table = (): string =>
    toCsv([
      objectives.flatMap(({ name }) => [name, `${name} (exact)`]),
      ...check.front.map(({ values }) =>
        values.flatMap(({ approximate, value }) => [approximate, value]),
      ),
    ]);
  const axisPicker = (
    label: string,
    position: number,
    choose: (to: number) => void,
  ): JSX.Element => (
    <select
      class="button quiet"
      aria-label={label}
      value={position}
      onChange={({ currentTarget }) => choose(Number(currentTarget.value))}
    >
      {objectives.map(({ name }, index) => (
        <option value={index}>
          {label}: {name}
        </option>
      ))}
    </select>
  );
  return (
    <Card
      title="Pareto front"
      class="panel-chart with-tools"
      note="Click a point to see its model"
      testId="front"
    >
      <div class="chart-room" ref={room}>
        <Scatter
          dots={dots}
          titles={[titles[across] ?? "", titles[up] ?? ""]}
          chosen={pointOf(check, chosenPoint.value)}
          choose={(index) => (chosenPoint.value = index)}
        />
      </div>
      <div class="chart-tools">
        {objectives.length > 2 && (
          <>
            {axisPicker("Across", across, (to) => setWanted([to, to === up ? across : up]))}
            {axisPicker("Up", up, (to) => setWanted([to === across ? up : across, to]))}
          </>
        )}
        <Downloads
          stem="front"
          exports={[
            { label: "SVG", extension: "svg", text: picture },
            { label: "CSV", extension: "csv", text: table },
          ]}
        />
      </div>
    </Card>
  );
}
