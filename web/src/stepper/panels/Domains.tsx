// IntSat's domains: as bars at this step, and as bands over the steps.
import type { JSX } from "preact";
import type { Course, DomainEnd, DomainView, Extent } from "#wasm";
import "./intsat.css";
import { Card } from "../../ui/Card";
import { count } from "../../ui/numbers";
import { type Panel, type PanelProps, useKeptInView } from "./panel";

/** The chart is at least this many steps wide, so that the first ones do not fill it. */
const FEWEST_STEPS = 20;

const percent = (share: number): string => `${100 * share}%`;
const placed = ({ from, to }: Extent): { left: string; width: string } => ({
  left: percent(from),
  width: percent(to - from),
});

function End({ end, missing }: { end?: DomainEnd | null; missing: string }): JSX.Element {
  return end?.assumed ? (
    <span class="assumed" title="Assumed: a side of the box">
      {end.value}?
    </span>
  ) : (
    <>{end?.value ?? missing}</>
  );
}

function Domain({ domain }: { domain: DomainView }): JSX.Element {
  const { quantity, name, lower, upper, extent, before, focused } = domain;
  const isFixed = lower && lower.value === upper?.value;
  return (
    <tr class={focused ? "focused" : ""} data-quantity={quantity}>
      <th scope="row" class="math">
        {name}
      </th>
      <td class="math values">
        {isFixed ? (
          `= ${lower.value}`
        ) : (
          <>
            <End end={lower} missing="−∞" />
            ..
            <End end={upper} missing="∞" />
          </>
        )}
      </td>
      <td class="track-cell">
        <div class="domain-track">
          {before && <span class="was" style={placed(before)} />}
          <span class={`is ${isFixed ? "fixed" : ""}`} style={placed(extent)} />
        </div>
      </td>
    </tr>
  );
}

function Domains({ frame: { intsat } }: PanelProps): JSX.Element {
  const table = useKeptInView<HTMLTableElement>(".focused");
  const omitted = intsat?.omittedDomains;
  return (
    <Card title="Domains" testId="domains" note={omitted ? `${count(omitted)} more` : null}>
      {!intsat && <p class="empty">IntSat narrows the values of each variable here.</p>}
      <table class="domains" ref={table}>
        <tbody>
          {intsat?.domains.map((domain) => (
            <Domain key={domain.quantity} domain={domain} />
          ))}
        </tbody>
      </table>
    </Card>
  );
}

interface BandProps {
  course: Course;
  first: number;
  last: number;
}

function Band({ course: { quantity, name, stretches }, first, last }: BandProps): JSX.Element {
  const steps = Math.max(FEWEST_STEPS, last + 1 - first);
  return (
    <tr data-quantity={quantity}>
      <th scope="row" class="math">
        {name}
      </th>
      <td class="track-cell">
        <div class="band" role="img" aria-label={stretches.map(({ text }) => text).join(", then ")}>
          {stretches.map(({ step, extent: { from, to }, text }, position) => (
            <span
              key={step}
              class={step === last ? "new" : ""}
              title={`From step ${count(step)}: ${text}`}
              style={{
                left: percent((step - first) / steps),
                width: percent(((stretches[position + 1]?.step ?? last + 1) - step) / steps),
                bottom: percent(from),
                height: percent(to - from),
              }}
            />
          ))}
        </div>
      </td>
    </tr>
  );
}

function Courses({ frame: { intsat, step } }: PanelProps): JSX.Element {
  const first = intsat?.firstStep ?? 0;
  const omitted = intsat
    ? intsat.domains.length + intsat.omittedDomains - intsat.courses.length
    : 0;
  const note = `Steps ${count(first)} to ${count(step)}${omitted ? `; ${count(omitted)} more variables` : ""}`;
  return (
    <Card title="Bounds over the steps" testId="courses" note={intsat && note}>
      {!intsat && <p class="empty">Each domain of IntSat is a band here, from left to right.</p>}
      <table class="domains courses">
        <tbody>
          {intsat?.courses.map((course) => (
            <Band key={course.quantity} course={course} first={first} last={step} />
          ))}
        </tbody>
      </table>
    </Card>
  );
}

const hasContent = ({ frame }: PanelProps): boolean => Boolean(frame.intsat);

export const domainsPanel: Panel = { View: Domains, hasContent };
export const coursesPanel: Panel = { View: Courses, hasContent };
