import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { OptionInfo } from "#wasm";
import { replay } from "../stepper/stepping";
import { Icon } from "../ui/Icon";
import { Popover } from "../ui/Popover";
import { problem } from "../work/workspace";
import { titleOf } from "./Method";
import { engineInUse, setOption, setOptions, useOptionTable } from "./options";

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

function SettingsSheet(): JSX.Element {
  const table = useOptionTable() ?? [];
  // What was changed stays in sight. Read once, so that no row moves while it is being set.
  const [changed] = useState(problem.value.options);
  // Every change starts the stepper again, and for that moment the engine is not known.
  const engine = useRef("cdcl");
  engine.current = engineInUse.value ?? engine.current;
  const isOwn = ({ engines }: OptionInfo): boolean => engines.includes(engine.current);
  const isGeneral = ({ name, engines }: OptionInfo): boolean =>
    engines.length === 0 || name in changed;
  const [choice, own, general, others] = [
    table.filter(({ name }) => name === "engine"),
    table.filter(isOwn),
    table.filter((option) => option.name !== "engine" && !isOwn(option) && isGeneral(option)),
    table.filter((option) => !isOwn(option) && !isGeneral(option)),
  ];
  const rows = (options: OptionInfo[]): JSX.Element[] =>
    options.map((option) => <Setting key={option.name} option={option} engine={engine.current} />);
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
          {rows(choice)}
          <h3 class="setting-group">For {titleOf(engine.current)}</h3>
          {rows(own)}
          <h3 class="setting-group">Also</h3>
          {rows(general)}
          <details>
            <summary class="setting-group">For other methods ({others.length})</summary>
            <div class="other-settings">{rows(others)}</div>
          </details>
        </>
      )}
    </div>
  );
}

export function Settings(): JSX.Element {
  const changed = Object.keys(problem.value.options).length;
  const label = (
    <>
      Settings{changed > 0 && ` (${changed})`} <Icon name="down" />
    </>
  );
  return (
    <Popover label={label} align="end">
      {() => <SettingsSheet />}
    </Popover>
  );
}
