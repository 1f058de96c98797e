import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { OptionInfo } from "#wasm";
import { replay } from "../stepper/stepping";
import { problem } from "../work/workspace";
import { titleOf } from "./Method";
import { engineInUse, setOption, setOptions, useOptionTable } from "./options";
import "../styles/settings.css";

/** The options that a course turns first. Each shows only with an engine that heeds it. */
const FOREMOST = [
  ...["search", "decisions", "theory-propagation", "tableau-method", "pivot-rule"],
  ...["cutting", "branching", "nodes", "value-rule", "conflict-cuts"],
  ...["reduction", "encoding", "elimination-limit"],
];

function Setting({
  option: { name, values, help, engines, ...presets },
  engine,
}: {
  option: OptionInfo;
  engine: string;
}): JSX.Element {
  const { options } = problem.value;
  const value = options[name] ?? "";
  const preset = replay.value ? presets.teaching : presets.default;
  const isNumber = /^\d+$/.test(presets.default);
  function onChange({ currentTarget }: { currentTarget: { value: string } }): void {
    setOption(name, currentTarget.value.trim());
  }
  return (
    <label class={`setting ${value ? "changed" : ""}`}>
      <span>
        <code>{name}</code>
        <span class="note">
          {engines.length > 0 && !engines.includes(engine) && (
            <b>{engines.map(titleOf).join(", ")}: </b>
          )}
          {help}
        </span>
      </span>
      {values.length > 0 ? (
        <select class="field" name={name} value={value} onChange={onChange}>
          <option value="">{preset} (preset)</option>
          {values.map((word) => (
            <option key={word} value={word}>
              {word}
            </option>
          ))}
        </select>
      ) : (
        <input
          class="field"
          name={name}
          inputMode={isNumber ? "numeric" : "text"}
          placeholder={preset ? `${preset} (preset)` : "x=3, y=2"}
          spellcheck={false}
          value={value}
          onChange={onChange}
        />
      )}
    </label>
  );
}

type Place = "first" | "more" | "others";

export function Settings(): JSX.Element {
  const table = useOptionTable() ?? [];
  // What was changed stays in sight. Read once, so that no row moves while it is being set.
  const [changed] = useState(problem.value.options);
  // Every change starts the stepper again, and for that moment the engine is not known.
  const engine = useRef("cdcl");
  engine.current = engineInUse.value ?? engine.current;
  const placeOf = ({ name, engines }: OptionInfo): Place => {
    const isHeeded = engines.length === 0 || engines.includes(engine.current);
    if (name === "engine" || name in changed || (isHeeded && FOREMOST.includes(name)))
      return "first";
    return isHeeded ? "more" : "others";
  };
  const rows = (place: Place): JSX.Element[] =>
    table
      .filter((option) => placeOf(option) === place)
      .map((option) => <Setting key={option.name} option={option} engine={engine.current} />);
  const folded = (place: Place, title: string): JSX.Element => (
    <details>
      <summary class="setting-group">
        {title} ({rows(place).length})
      </summary>
      <div class="other-settings">{rows(place)}</div>
    </details>
  );
  return (
    <div class="sheet-form">
      <div class="sheet-row">
        <h2>
          {replay.value
            ? "Stepping starts from a preset made for teaching"
            : "Solving starts from a preset made for speed"}
        </h2>
        <button class="button quiet" onClick={() => setOptions({})}>
          Reset
        </button>
      </div>
      {table.length > 0 && (
        <>
          {rows("first")}
          {folded("more", `More for ${titleOf(engine.current)}`)}
          {folded("others", "For other methods")}
        </>
      )}
    </div>
  );
}
