import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { OptionInfo } from "#wasm";
import { SolverWorker } from "../solver/SolverWorker";
import { replay, startStepping } from "../stepper/stepping";
import { Icon } from "../ui/Icon";
import { Popover } from "../ui/Popover";
import { messageOf, notify } from "../ui/notice";
import type { Settings as Values } from "../work/problem";
import { edit, problem } from "../work/workspace";

const worker = new SolverWorker();
const table = signal<OptionInfo[] | null>(null);

function apply(options: Values): void {
  edit({ options });
  if (replay.value) startStepping();
}

function Setting({
  option: { name, values, help, ...presets },
}: {
  option: OptionInfo;
}): JSX.Element {
  const { options } = problem.value;
  const value = options[name] ?? "";
  const preset = replay.value ? presets.teaching : presets.default;
  function onChange({ currentTarget }: { currentTarget: { value: string } }): void {
    const changed = Object.entries({ ...options, [name]: currentTarget.value.trim() });
    apply(Object.fromEntries(changed.filter(([, chosen]) => chosen !== "")));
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
          inputMode="numeric"
          placeholder={`${preset} (preset)`}
          value={value}
          onChange={onChange}
        />
      )}
    </label>
  );
}

function SettingsSheet(): JSX.Element {
  useEffect(() => {
    if (table.value) return;
    worker.call("options", []).then(
      (rows) => (table.value = rows),
      (error) => notify(messageOf(error)),
    );
  }, []);
  return (
    <div class="sheet-form">
      <div class="sheet-row">
        <h2>
          {replay.value
            ? "Stepping starts from a preset made for teaching"
            : "Solving starts from a preset made for speed"}
        </h2>
        <button class="button quiet" onClick={() => apply({})}>
          Reset
        </button>
      </div>
      {table.value?.map((option) => (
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
