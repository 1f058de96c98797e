import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { findings } from "../solver/diagnose";
import { Icon } from "../ui/Icon";
import { count } from "../ui/numbers";
import { detach } from "../work/attachments";
import { download } from "../work/files";
import { problem } from "../work/workspace";
import { attachFiles } from "./opening";

const LINES_SHOWN = 200;

function Attachment({ name, text }: { name: string; text: string }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const { start, size } = useMemo(() => {
    const lines = text.trimEnd().split(/\r\n?|\n/);
    return { start: lines.slice(0, LINES_SHOWN).join("\n"), size: lines.length };
  }, [text]);
  return (
    <div class="attachment" data-testid="attachment">
      <button class="button quiet" title="Look inside" onClick={() => dialog.current?.showModal()}>
        <span class="attachment-name">{name}</span>
        <span class="note">
          {count(size)} {size === 1 ? "line" : "lines"}
        </span>
      </button>
      <button class="button quiet" aria-label={`Remove ${name}`} onClick={() => detach(name)}>
        <Icon name="close" />
      </button>
      <dialog class="convert" ref={dialog} aria-label={name}>
        <h2>{name}</h2>
        <pre class="converted" tabIndex={0}>
          {start}
          {size > LINES_SHOWN && `\n… and ${count(size - LINES_SHOWN)} more lines`}
        </pre>
        <footer>
          <button class="button" onClick={() => download(name, text)}>
            Download
          </button>
          <button class="button" onClick={() => dialog.current?.close()}>
            Close
          </button>
        </footer>
      </dialog>
    </div>
  );
}

/** Shown once the problem has a table or a file. */
export function Attachments(): JSX.Element | null {
  const picker = useRef<HTMLInputElement>(null);
  const files = Object.entries(problem.value.attachments ?? {});
  const hasTable = findings.value?.outline.names.some(({ sort }) => sort === "table");
  if (files.length === 0 && !hasTable) return null;
  function onChange({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    if (input.files?.length) void attachFiles([...input.files]);
    input.value = "";
  }
  return (
    <div class="attachments" role="group" aria-label="Attached files">
      {files.map(([name, text]) => (
        <Attachment key={name} name={name} text={text} />
      ))}
      <button class="button quiet" onClick={() => picker.current?.click()}>
        Attach CSV…
      </button>
      <input
        type="file"
        accept=".csv,.tsv,.txt,.gz"
        multiple
        hidden
        ref={picker}
        onChange={onChange}
      />
    </div>
  );
}
