import type { JSX } from "preact";
import type { TextExport } from "../ui/Card";
import { Icon } from "../ui/Icon";
import { download } from "../work/files";

/** What a solve is measured in. */
export type Effort = "seconds" | "conflicts";

const EFFORTS: readonly [Effort, string][] = [
  ["seconds", "Time"],
  ["conflicts", "Conflicts"],
];

export function EffortSwitch({
  axis,
  choose,
}: {
  axis: Effort;
  choose: (axis: Effort) => void;
}): JSX.Element {
  return (
    <span class="switch" role="group" aria-label="Horizontal axis">
      {EFFORTS.map(([effort, label]) => (
        <button
          key={effort}
          class="button quiet"
          aria-pressed={effort === axis}
          onClick={() => choose(effort)}
        >
          {label}
        </button>
      ))}
    </span>
  );
}

export function Downloads({
  stem,
  exports,
}: {
  stem: string;
  exports: readonly TextExport[];
}): JSX.Element {
  return (
    <span class="downloads">
      {exports.map(({ label, extension, text }) => (
        <button
          key={label}
          class="button quiet"
          aria-label={`Save the ${stem} as ${label}`}
          onClick={() => download(`${stem}.${extension}`, text())}
        >
          <Icon name="download" /> {label}
        </button>
      ))}
    </span>
  );
}
