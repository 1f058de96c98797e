import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Linearised, MilpView } from "#wasm";
import { SolverWorker } from "../solver/SolverWorker";
import { explainFault } from "../solver/faults";
import { Partly } from "../ui/Partly";
import { Prose } from "../ui/Prose";
import { messageOf } from "../ui/notice";
import { count } from "../ui/numbers";
import type { Problem } from "../work/problem";

const LINES_AT_ONCE = 60;
const worker = new SolverWorker();

interface Line {
  readonly text: string;
  readonly note?: string | null;
  readonly origin?: string;
}

interface LinesProps {
  title: string;
  lines: readonly Line[];
}

function Lines({ title, lines }: LinesProps): JSX.Element | null {
  if (lines.length === 0) return null;
  return (
    <section>
      <h3>{title}</h3>
      <Partly size={lines.length} portion={LINES_AT_ONCE}>
        {(shown) => (
          <ul>
            {lines.slice(0, shown).map(({ text, note, origin }, at) => (
              <li key={at}>
                {origin !== lines[at - 1]?.origin && <h4>From {origin}</h4>}
                <div class="math">{text}</div>
                {note && <div class="note">{note}</div>}
              </li>
            ))}
          </ul>
        )}
      </Partly>
    </section>
  );
}

function Program({ view }: { view: MilpView }): JSX.Element {
  const { objective, columns, rows, columnCount, integerCount, rowCount } = view;
  const helpers = columns.flatMap(({ text, definition }) =>
    definition ? { text: definition, note: text } : [],
  );
  const isCut = columns.length < columnCount || rows.length < rowCount;
  return (
    <div class="converted milp" role="group" aria-label="The MILP" tabIndex={0}>
      <p class="note">
        Variables: {count(columnCount)}, of which integer: {count(integerCount)}. Rows:{" "}
        {count(rowCount)}. {isCut && "Only the first are listed; the LP file has them all."}
      </p>
      <Lines title="Objective" lines={objective ? [{ text: objective }] : []} />
      <Lines title="Rows" lines={rows} />
      <Lines title="New variables" lines={helpers} />
      <Lines title="Your variables" lines={columns.filter(({ definition }) => !definition)} />
    </div>
  );
}

export function Milp({ original }: { original: Problem }): JSX.Element {
  const [result, setResult] = useState<Linearised | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  useEffect(() => {
    worker.call("milp", [original]).then(setResult, (error) => setFailure(messageOf(error)));
    return () => worker.stop();
  }, [original]);

  const { view, error } = result ?? {};
  const refusal = error ? `Line ${error.line}. ${explainFault(error)}` : failure;
  if (refusal)
    return (
      <p role="alert">
        This cannot be shown as a MILP. <Prose text={refusal} />
      </p>
    );
  return view ? <Program view={view} /> : <p class="waiting">Linearising…</p>;
}
