import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ModelRows } from "#wasm";
import { Exact } from "../ui/Exact";
import { count, duration } from "../ui/numbers";
import type { Check } from "./run";

const ROWS_AT_ONCE = 200;
const CHARACTERS_AT_ONCE = 50_000;

interface Props {
  check: Check | null;
  output: string;
}

/** Draws only the start of something long, until the user asks for more. */
function Partly({
  size,
  portion,
  children,
}: {
  size: number;
  portion: number;
  children: (shown: number) => JSX.Element;
}): JSX.Element {
  const [shown, setShown] = useState(portion);
  return (
    <>
      {children(shown)}
      {shown < size && (
        <button class="button quiet" onClick={() => setShown(4 * shown)}>
          Show more ({count(size - shown)} left)
        </button>
      )}
    </>
  );
}

function Listing({ rows, isMath }: { rows: ModelRows; isMath?: boolean }): JSX.Element {
  return (
    <Partly size={rows.length} portion={ROWS_AT_ONCE}>
      {(shown) => (
        <table class={`listing ${isMath ? "math" : ""}`}>
          <tbody>
            {rows.slice(0, shown).map(([name, value]) => (
              <tr>
                <th scope="row">{name}</th>
                <td>
                  <Exact value={String(value)} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Partly>
  );
}

function Model({ check }: Props): JSX.Element {
  if (check?.model?.length) return <Listing rows={check.model} isMath />;
  const core = check?.answer?.core;
  if (core?.length)
    return (
      <p class="empty">
        There is no model. These clash: <code>{core.join(", ")}</code>.
      </p>
    );
  return (
    <p class="empty">
      {check?.model ? "The problem has no variables." : "There is no model to show."}
    </p>
  );
}

function Output({ output }: Props): JSX.Element {
  if (!output) return <p class="empty">The script has printed nothing.</p>;
  return (
    <Partly size={output.length} portion={CHARACTERS_AT_ONCE}>
      {(shown) => <pre>{output.slice(0, shown)}</pre>}
    </Partly>
  );
}

function Statistics({ check }: Props): JSX.Element {
  const counts = Object.entries(check?.statistics ?? {}).map(([name, value]): [string, string] => [
    name.replaceAll("-", " "),
    count(value),
  ]);
  return <Listing rows={[["time", duration(check?.seconds ?? 0)], ...counts]} />;
}

const TABS = { Model, Output, Statistics };

export function Details(props: Props): JSX.Element {
  const [tab, setTab] = useState<keyof typeof TABS>("Model");
  const Content = TABS[tab];
  return (
    <>
      <div class="tabs" role="group" aria-label="Details of the answer">
        {(Object.keys(TABS) as (keyof typeof TABS)[]).map((name) => (
          <button key={name} aria-pressed={name === tab} onClick={() => setTab(name)}>
            {name}
          </button>
        ))}
      </div>
      <div class="details" role="group" aria-label={tab} tabIndex={0}>
        <Content {...props} />
      </div>
    </>
  );
}
