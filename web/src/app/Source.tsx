import type { JSX } from "preact";
import { Editor, detectedFormat } from "../editor/Editor";
import { download } from "../work/files";
import { problem } from "../work/workspace";

export function downloadProblem(): void {
  const { name, text } = problem.value;
  download(`${name.replace(/\.\w+$/, "")}.${detectedFormat.value}`, text);
}

export function Source(): JSX.Element {
  return (
    <section class="source" aria-label="Problem">
      <header>
        <h2>{problem.value.name}</h2>
        <button class="button quiet" onClick={downloadProblem}>
          Download
        </button>
      </header>
      <Editor />
    </section>
  );
}
