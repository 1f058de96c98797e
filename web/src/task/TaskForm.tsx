import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Answer } from "#wasm";
import { messageOf } from "../ui/notice";
import { withMinusSign } from "../ui/numbers";
import type { Problem, Quantity } from "../work/problem";
import { problem } from "../work/workspace";
import { answerTo, solutionOf } from "./checking";
import { patientSolver } from "./solver";
import "./task.css";
import { sharedTask, task, write, written } from "./written";

const LONGEST = 5000;
const MOST_SUGGESTED = 200;
const QUANTITIES: Readonly<Record<Quantity, string>> = {
  optimum: "the optimum",
  value: "a variable's value",
  status: "satisfiable or not",
};

/** Solves now, so that a question that cannot be checked is not found out by the class. */
function Trial({ asked }: { asked: Problem }): JSX.Element {
  const [found, setFound] = useState<Answer | Error | null>(null);
  useEffect(() => {
    const solver = patientSolver();
    let isWanted = true;
    const settle = (result: Answer | Error): void => void (isWanted && setFound(result));
    setFound(null);
    answerTo(solver, asked).then(settle, settle);
    return () => {
      isWanted = false;
      solver.close();
    };
  }, [asked]);

  function report(): string {
    try {
      if (found instanceof Error) throw found;
      if (!found) return "Solving…";
      return `A right reply is ${withMinusSign(solutionOf(task.value, found))}. The link does not hold it, but a reader can press Solve.`;
    } catch (error) {
      return `Replies cannot be checked. ${messageOf(error)}`;
    }
  }
  const names = Object.keys((found instanceof Error ? null : found?.model) ?? {});
  return (
    <>
      <datalist id="variables">
        {names.slice(0, MOST_SUGGESTED).map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <p class="note" role="status" data-testid="trial">
        {report()}
      </p>
    </>
  );
}

export function TaskForm({ url }: { url: string | null }): JSX.Element {
  const { asks, variable, original } = task.value;
  // A reader who only passes the link on is not told the answer.
  const isAuthor = ["asks", "variable", "original"].some((field) => field in written.value);
  const [startsOpen] = useState(Object.keys(written.value).length > 0);
  const words = (field: "note" | "question", label: string, rows: number): JSX.Element => (
    <label>
      <span class="note">{label}</span>
      <textarea
        class="field"
        name={field}
        rows={rows}
        maxLength={LONGEST}
        value={task.value[field]}
        onInput={({ currentTarget }) => write({ [field]: currentTarget.value })}
      />
    </label>
  );
  return (
    <details class="task-form" open={startsOpen}>
      <summary>
        {sharedTask.value ? "With a note or a question" : "Add a note or a question"}
      </summary>
      <div>
        {words("note", "Note", 3)}
        {words("question", "Question", 2)}
        <div class="sheet-row">
          <label>
            <span class="note">Check the reply as</span>
            <select
              class="field"
              value={asks ?? ""}
              onChange={({ currentTarget }) =>
                write({ asks: (currentTarget.value as Quantity) || null })
              }
            >
              <option value="">nothing: no reply is taken</option>
              {Object.entries(QUANTITIES).map(([quantity, title]) => (
                <option key={quantity} value={quantity}>
                  {title}
                </option>
              ))}
            </select>
          </label>
          {asks === "value" && (
            <label>
              <span class="note">Variable</span>
              <input
                class="field"
                list="variables"
                autocapitalize="off"
                spellcheck={false}
                value={variable}
                onInput={({ currentTarget }) => write({ variable: currentTarget.value })}
              />
            </label>
          )}
        </div>
        {asks && original && (
          <div class="sheet-row">
            <p class="note">The question is about the problem as it was before the edits.</p>
            <button class="button" onClick={() => write({ original: undefined })}>
              Ask about this one
            </button>
          </div>
        )}
        {asks && isAuthor && <Trial asked={original ?? problem.value} />}
        {url && sharedTask.value && (
          <a href={url} target="_blank" rel="noopener">
            See it as a reader will
          </a>
        )}
      </div>
    </details>
  );
}
