import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Conversion, Target } from "#wasm";
import { SolverWorker } from "../solver/SolverWorker";
import { currentFormat } from "../solver/diagnose";
import { explainFault } from "../solver/faults";
import { CopyButton } from "../ui/CopyButton";
import { Dialog } from "../ui/Dialog";
import { Partly } from "../ui/Partly";
import { Prose } from "../ui/Prose";
import { messageOf } from "../ui/notice";
import { download } from "../work/files";
import { FORMAT_TITLES, TARGETS, fileName } from "../work/formats";
import { type Problem, problemFrom } from "../work/problem";
import { problem } from "../work/workspace";
import { Milp } from "./Milp";
import { openAsDraft } from "./opening";
import "../styles/convert.css";

const CHARACTERS_AT_ONCE = 20_000;
const worker = new SolverWorker();

const REFORMULATIONS = { "big-m": "Big-M", hull: "Convex hull" };

interface ConvertedProps {
  original: Problem;
  target: Target;
  close: () => void;
}

function Converted({ original, target, close }: ConvertedProps): JSX.Element {
  const [conversion, setConversion] = useState<Conversion | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  useEffect(() => {
    worker
      .call("convert", [original, target])
      .then(setConversion, (error) => setFailure(messageOf(error)));
    return () => worker.stop();
  }, [original, target]);

  const { text, error } = conversion ?? {};
  const refusal = error
    ? `Line ${error.line}, column ${error.column}. ${explainFault(error)}`
    : failure;
  if (refusal)
    return (
      <p role="alert">
        This cannot be converted. <Prose text={refusal} />
      </p>
    );
  if (typeof text !== "string") return <p class="waiting">Converting…</p>;
  const name = fileName(original.name, target);
  function open(converted: string): void {
    close();
    openAsDraft({ ...problemFrom(converted, name), options: problem.value.options });
  }
  return (
    <>
      <div class="converted" role="group" aria-label={name} tabIndex={0}>
        <Partly size={text.length} portion={CHARACTERS_AT_ONCE}>
          {(shown) => <pre>{text.slice(0, shown)}</pre>}
        </Partly>
      </div>
      <footer>
        <button class="button" onClick={() => open(text)}>
          Open as a new draft
        </button>
        <button class="button" onClick={() => download(name, text)}>
          Download
        </button>
        <CopyButton text={text} />
      </footer>
    </>
  );
}

export function Convert({ close }: { close: () => void }): JSX.Element {
  const written = problem.value;
  const targets = TARGETS.filter((format) => format !== currentFormat.value);
  const [target, setTarget] = useState<Target | "milp">(targets[0] ?? "milp");
  const [disjunctions, setDisjunctions] = useState(
    written.options.disjunctions === "hull" ? "hull" : "big-m",
  );
  const original = useMemo(
    () => ({ ...written, options: { ...written.options, disjunctions } }),
    [written, disjunctions],
  );
  const tabs = (
    <div class="tabs" role="group" aria-label="Format">
      {targets.map((format) => (
        <button key={format} aria-pressed={format === target} onClick={() => setTarget(format)}>
          To {FORMAT_TITLES[format]}
        </button>
      ))}
      <button aria-pressed={target === "milp"} onClick={() => setTarget("milp")}>
        Show as MILP
      </button>
    </div>
  );
  return (
    <Dialog title="Convert" class="convert" heading={tabs} close={close}>
      {target !== "smt2" && (
        <div class="reformulation" role="radiogroup" aria-label="Disjunctions">
          Disjunctions:
          {Object.entries(REFORMULATIONS).map(([value, title]) => (
            <label key={value}>
              <input
                type="radio"
                name="disjunctions"
                checked={value === disjunctions}
                onChange={() => setDisjunctions(value)}
              />{" "}
              {title}
            </label>
          ))}
        </div>
      )}
      {target === "milp" && <Milp key={disjunctions} original={original} />}
      {target !== "milp" && (
        <Converted key={target + disjunctions} original={original} target={target} close={close} />
      )}
    </Dialog>
  );
}
