import type { JSX } from "preact";
import type { Frame, Sentence } from "#wasm";
import { keysOf } from "../../links/exercise";
import type { Replay, Survey } from "../Replay";

export interface DriveProps {
  readonly replay: Replay;
  readonly frame: Frame;
  readonly survey: Survey;
}

export function Said({ sentence }: { sentence: Sentence }): JSX.Element {
  return <>{sentence.map(({ text, math }) => (math ? <span class="math">{text}</span> : text))}</>;
}

export function toggled<T>(items: readonly T[], item: T): T[] {
  return items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
}

/** A heading and a checkbox for each key of `labels`. */
export function Ticks<K extends string>(props: {
  heading: string;
  labels: Readonly<Record<K, string>>;
  /** Only these, if not all. */
  offered?: readonly K[];
  ticked: readonly K[];
  onChange: (ticked: K[]) => void;
}): JSX.Element {
  const { heading, labels, offered = keysOf(labels), ticked, onChange } = props;
  return (
    <div class="drive-ticks" role="group" aria-label={heading}>
      <strong>{heading}</strong>
      {offered.map((key) => (
        <label key={key}>
          <input
            type="checkbox"
            checked={ticked.includes(key)}
            onChange={() => onChange(toggled(ticked, key))}
          />
          {labels[key]}
        </label>
      ))}
    </div>
  );
}
