import type { JSX } from "preact";
import type { OptionInfo } from "#wasm";
import { replay } from "../stepper/stepping";
import { Icon } from "../ui/Icon";
import { Popover } from "../ui/Popover";
import { problem } from "../work/workspace";
import { setOption, setOptions, useOptionTable } from "./options";

function Setting({
  option: { name, values, help, ...presets },
}: {
  option: OptionInfo;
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
        <span class="note">{help}</span>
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
  const table = useOptionTable();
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
      {table?.map((option) => (
        <Setting key={option.name} option={option} />
      ))}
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
