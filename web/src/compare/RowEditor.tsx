import type { JSX } from "preact";
import type { OptionInfo } from "#wasm";
import type { Settings } from "../work/problem";

interface Props {
  row: Settings;
  table: readonly OptionInfo[];
  change: (row: Settings) => void;
}

/** One chip for each option that the row sets, and a list of the others. */
export function RowEditor({ row, table, change }: Props): JSX.Element {
  function set(name: string, value: string): void {
    change(
      Object.fromEntries(
        Object.entries({ ...row, [name]: value.trim() }).filter(([, kept]) => kept !== ""),
      ),
    );
  }
  function add({ currentTarget: list }: { currentTarget: HTMLSelectElement }): void {
    const option = table.find(({ name }) => name === list.value);
    list.value = "";
    // Whoever adds an option wants to see it differ.
    if (option)
      set(option.name, option.values.find((word) => word !== option.default) ?? option.default);
  }
  return (
    <div class="chips">
      {Object.entries(row).map(([name, value]) => {
        const option = table.find((known) => known.name === name);
        const onChange = ({ currentTarget }: { currentTarget: { value: string } }): void =>
          set(name, currentTarget.value);
        return (
          <label class="option-chip" key={name} title={option?.help}>
            <span class="note">{name}</span>
            {option?.values.includes(value) ? (
              <select aria-label={name} value={value} onChange={onChange}>
                {option.values.map((word) => (
                  <option key={word} value={word}>
                    {word}
                  </option>
                ))}
                <option value="">(remove)</option>
              </select>
            ) : (
              <input aria-label={name} value={value} onChange={onChange} />
            )}
          </label>
        );
      })}
      {Object.keys(row).length === 0 && <span class="note">as in Settings</span>}
      <select class="add-option" aria-label="Add an option" title="Add an option" onChange={add}>
        <option value="">+</option>
        {table
          .filter(({ name }) => !(name in row))
          .map(({ name, help }) => (
            <option key={name} value={name} title={help}>
              {name}
            </option>
          ))}
      </select>
    </div>
  );
}
