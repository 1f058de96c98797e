// A wide domain has too many bounds to list, so the learner can write any.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { DomainView } from "#wasm";

interface Props {
  domains: readonly DomainView[];
  onChoose: (name: string) => void;
}

export function OwnBound({ domains, onChoose }: Props): JSX.Element | null {
  const open = domains.filter(({ lower, upper }) => lower?.value !== upper?.value);
  const [name, setName] = useState(open[0]?.name);
  const [relation, setRelation] = useState("≤");
  const [value, setValue] = useState("");
  if (name === undefined) return null;
  function submit(event: Event): void {
    event.preventDefault();
    const written = String(BigInt(value.replace("−", "-"))).replace("-", "−");
    onChoose(`decide ${name} ${relation} ${written}`);
  }
  return (
    <form class="drive-list own-bound" onSubmit={submit}>
      <span class="note">Or any bound:</span>
      <select
        class="field math"
        aria-label="Variable"
        value={name}
        onChange={({ currentTarget }) => setName(currentTarget.value)}
      >
        {open.map((domain) => (
          <option key={domain.quantity}>{domain.name}</option>
        ))}
      </select>
      <select
        class="field math"
        aria-label="Relation"
        value={relation}
        onChange={({ currentTarget }) => setRelation(currentTarget.value)}
      >
        <option>≤</option>
        <option>≥</option>
      </select>
      <input
        class="field math"
        aria-label="Bound"
        required
        pattern="(-|−)?[0-9]+"
        title="A whole number"
        value={value}
        onInput={({ currentTarget }) => setValue(currentTarget.value)}
      />
      <button class="button">Decide</button>
    </form>
  );
}
