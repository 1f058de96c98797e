import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Mistakes } from "../answer/Mistakes";
import { run } from "../answer/solving";
import { Declare } from "../editor/Declare";
import { Editor } from "../editor/Editor";
import { searchRequests } from "../editor/highlight";
import { currentFormat, findings } from "../solver/diagnose";
import { Icon } from "../ui/Icon";
import { download } from "../work/files";
import { FORMAT_TITLES, fileName, isFormat } from "../work/formats";
import { edit, problem, storageFault } from "../work/workspace";
import { Attachments } from "./Attachments";
import { DialogButton } from "./Dialogs";
import { openBlank } from "./opening";

export function downloadProblem(): void {
  const { name, text } = problem.value;
  // A file that has not been read yet keeps the extension that it came with.
  const keepsName = findings.value?.problem.name !== name && /\.\w+$/.test(name);
  download(keepsName ? name : fileName(name, currentFormat.value), text);
}

function FormatPicker(): JSX.Element {
  const { format } = problem.value;
  const chosen = isFormat(format) ? format : "";
  return (
    <select
      class="button quiet format"
      aria-label="Format of the text"
      value={chosen}
      onChange={({ currentTarget }) => edit({ format: currentTarget.value || null })}
    >
      <option value="">{chosen ? "Detect" : `${FORMAT_TITLES[currentFormat.value]} (auto)`}</option>
      {Object.entries(FORMAT_TITLES).map(([name, title]) => (
        <option key={name} value={name}>
          {title}
        </option>
      ))}
    </select>
  );
}

function LiveMistakes(): JSX.Element | null {
  const found = findings.value;
  const isInAnswer = run.value?.ending?.kind === "fault" && run.value.problem === found?.problem;
  if (!found?.errors.length || isInAnswer) return null;
  return (
    <div class="live-mistakes">
      <Mistakes faults={found.errors} text={found.problem.text} />
    </div>
  );
}

const CURES = {
  full: "This browser's storage is full. Download the text, or delete drafts under Drafts.",
  blocked: "This browser blocks storage. Download the text before you leave.",
};

/** Unlike a notice, it stays for as long as it is true. */
function Unsaved(): JSX.Element | null {
  const fault = storageFault.value;
  if (!fault) return null;
  return (
    <p class="unsaved" role="alert">
      <b>Not saved.</b> {CURES[fault]}
    </p>
  );
}

export function Source(): JSX.Element {
  const [showsTools, setShowsTools] = useState(false);
  return (
    <section class="source" aria-label="Problem">
      <header>
        <h2>{problem.value.name}</h2>
        <button class="button quiet on-phone" onClick={openBlank}>
          New
        </button>
        <button
          class="button quiet on-phone"
          aria-expanded={showsTools}
          onClick={() => setShowsTools(!showsTools)}
        >
          Tools <Icon name="down" />
        </button>
        <div class="source-tools">
          <FormatPicker />
          <button
            class="button quiet find"
            title="Find and replace"
            aria-label="Find and replace"
            onClick={() => searchRequests.value++}
          >
            <Icon name="search" />
          </button>
          <DialogButton opens="convert" class="quiet">
            Convert…
          </DialogButton>
          <button class="button quiet" onClick={downloadProblem}>
            Download
          </button>
        </div>
      </header>
      <Unsaved />
      <Editor />
      <Attachments />
      <LiveMistakes />
      <Declare />
    </section>
  );
}
