import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Conversion, Target } from "#wasm";
import { SolverWorker } from "../solver/SolverWorker";
import { currentFormat } from "../solver/diagnose";
import { explainFault } from "../solver/faults";
import { CopyButton } from "../ui/CopyButton";
import { Icon } from "../ui/Icon";
import { Partly } from "../ui/Partly";
import { Prose } from "../ui/Prose";
import { messageOf } from "../ui/notice";
import { download } from "../work/files";
import { FORMAT_TITLES, TARGETS, fileName } from "../work/formats";
import { problem } from "../work/workspace";
import { openAsDraft } from "./opening";

const CHARACTERS_AT_ONCE = 20_000;
const worker = new SolverWorker();

function Converted({ target, close }: { target: Target; close: () => void }): JSX.Element {
  const [conversion, setConversion] = useState<Conversion | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const original = problem.value;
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
    openAsDraft({ ...original, name, text: converted, format: null });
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

export function Convert(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [target, setTarget] = useState<Target | null>(null);
  const targets = TARGETS.filter((format) => format !== currentFormat.value);
  const close = (): void => dialog.current?.close();
  function open(): void {
    setTarget(targets[0] ?? null);
    dialog.current?.showModal();
  }
  return (
    <>
      {targets.length > 0 && (
        <button class="button quiet" onClick={open}>
          Convert…
        </button>
      )}
      <dialog class="convert" aria-label="Convert" ref={dialog} onClose={() => setTarget(null)}>
        <div class="sheet-row">
          <div class="tabs" role="group" aria-label="Format">
            {targets.map((format) => (
              <button
                key={format}
                aria-pressed={format === target}
                onClick={() => setTarget(format)}
              >
                To {FORMAT_TITLES[format]}
              </button>
            ))}
          </div>
          <button class="button quiet" aria-label="Close" onClick={close}>
            <Icon name="close" />
          </button>
        </div>
        {target && <Converted key={target} target={target} close={close} />}
      </dialog>
    </>
  );
}
