import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { GENERATORS, generate, knobsOf } from ".";
import { type Problem, problemFrom } from "../work/problem";
import type { Generator } from "./generator";
import "./generators.css";

// These outlast the gallery, so that the next problem is one change away.
const family = signal(GENERATORS[0]);
const typed = signal<Readonly<Record<string, string>>>({});

interface Props {
  offered: readonly Generator[];
  open: (problem: Problem) => void;
}

export function GeneratorForm({ offered, open }: Props): JSX.Element {
  const shown = offered.includes(family.value) ? family.value : (offered[0] ?? family.value);
  const fields = knobsOf(shown).map(([name, knob]) => ({
    ...knob,
    name,
    value: typed.value[name] ?? String(knob.usual),
  }));
  function submit(event: Event): void {
    event.preventDefault();
    const chosen = Object.fromEntries(fields.map(({ name, value }) => [name, Number(value)]));
    const { name, text } = generate(shown.id, chosen);
    const { engine } = shown;
    open({ ...problemFrom(text, name), ...(engine && { options: { engine } }) });
  }
  return (
    <form class="generator" aria-label="Generate a problem" onSubmit={submit}>
      <select
        class="field"
        aria-label="Family"
        value={shown.id}
        onChange={({ currentTarget }) => {
          family.value = offered[currentTarget.selectedIndex] ?? shown;
          typed.value = {};
        }}
      >
        {offered.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
      {fields.map(({ name, label, least, most, value }) => (
        <label key={name}>
          <span class="note">{label}</span>
          <input
            class="field"
            type="number"
            required
            min={least}
            max={most}
            value={value}
            onInput={({ currentTarget }) =>
              (typed.value = { ...typed.value, [name]: currentTarget.value })
            }
          />
        </label>
      ))}
      <button class="button">Generate</button>
    </form>
  );
}
