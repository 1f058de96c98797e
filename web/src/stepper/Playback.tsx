import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { Icon } from "../ui/Icon";
import { Popover } from "../ui/Popover";
import type { Replay } from "./Replay";
import { stepsOverPivots, stepsPerSecond } from "./moving";
import { isLargeType } from "./projector";

const SPEEDS = [0.25, 0.5, 1, 2, 5, 20];

function Tick({ label, state }: { label: string; state: Signal<boolean> }): JSX.Element {
  return (
    <label class="sheet-row">
      {label}
      <input type="checkbox" checked={state.value} onChange={() => (state.value = !state.value)} />
    </label>
  );
}

function Breakpoints({ replay }: { replay: Replay }): JSX.Element {
  const set = replay.breakpoints.value;
  const names = new Set(replay.places.value?.atoms.map(({ name }) => name));
  return (
    <>
      <label class="sheet-row">
        Break at
        <select
          class="field"
          value=""
          onChange={({ currentTarget }) => replay.toggleBreakpoint(currentTarget.value)}
        >
          <option value="">a literal…</option>
          {[...names].map((name) => name && !set.includes(name) && <option>{name}</option>)}
        </select>
      </label>
      {set.map((name) => (
        <div class="sheet-row" key={name}>
          <span class="math chip">{name}</span>
          <button
            class="button quiet"
            aria-label={`Remove the breakpoint on ${name}`}
            onClick={() => replay.toggleBreakpoint(name)}
          >
            <Icon name="close" />
          </button>
        </div>
      ))}
      <p class="note">
        Play stops where it becomes true or false. A right-click on a literal sets one too.
      </p>
    </>
  );
}

export function Playback({ replay }: { replay: Replay }): JSX.Element {
  return (
    <Popover label={<Icon name="sliders" />} title="Playback" class="square" align="end">
      {() => (
        <div class="sheet-form narrow">
          <h2>Playback</h2>
          <label class="sheet-row">
            Steps a second
            <select
              class="field"
              value={stepsPerSecond.value}
              onChange={({ currentTarget }) => (stepsPerSecond.value = Number(currentTarget.value))}
            >
              {SPEEDS.map((speed) => (
                <option key={speed}>{speed}</option>
              ))}
            </select>
          </label>
          <Tick label="Step over pivots" state={stepsOverPivots} />
          <Tick label="Large type" state={isLargeType} />
          <Breakpoints replay={replay} />
        </div>
      )}
    </Popover>
  );
}
