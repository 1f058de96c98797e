import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { run } from "../answer/solving";
import { isComparing, lineup } from "../compare/comparing";
import { writeLink } from "../links/link";
import { topics } from "../stepper/drive/questions";
import { currentReplay, replay } from "../stepper/stepping";
import { TaskForm } from "../task/TaskForm";
import { sharedTask } from "../task/written";
import { CopyButton } from "../ui/CopyButton";
import { messageOf } from "../ui/notice";
import { problem } from "../work/workspace";
import { Embed } from "./Embed";
import { downloadProblem } from "./Source";

/** Longer addresses are cut short by some mail and chat programs. */
const SAFE_LENGTH = 8 * 1024;

export function Share(): JSX.Element {
  const [url, setUrl] = useState<string | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const shared = problem.value;
  const step = currentReplay.value?.wanted.value ?? null;
  const [steering, predict] = [currentReplay.value?.steering.value, topics.value];
  const compare = isComparing.value && !replay.value ? lineup.value : undefined;
  const task = sharedTask.value;
  // A solve would take a core from a comparison, and give away the answer to a question.
  const isSolved = !compare && !task?.asks && run.value?.problem === shared;
  const subject = compare ? "this comparison" : "this problem";

  useEffect(() => {
    let isLatest = true;
    writeLink(
      { ...shared, task, options: currentReplay.value?.options ?? shared.options },
      { run: isSolved, step, compare, exercise: steering && { steering, predict } },
    ).then(
      (fragment) => isLatest && setUrl(new URL(fragment, location.href).href),
      (error) => setFailure(messageOf(error)),
    );
    return () => void (isLatest = false);
  }, [shared, task, step, isSolved, steering, predict, compare]);

  const isLong = url !== null && url.length > SAFE_LENGTH;
  const warning =
    failure ??
    (isLong &&
      `This link is ${Math.ceil(url.length / 1024)} KB long, and some programs will cut it short. A file is safer.`);
  return (
    <div class="sheet-form">
      <h2>{step === null ? `A link to ${subject}` : `A link to step ${step} of this problem`}</h2>
      {url && (
        <div class="sheet-row">
          <input
            class="field"
            readOnly
            aria-label="Link"
            data-testid="share-url"
            value={url}
            onFocus={(event) => event.currentTarget.select()}
          />
          <CopyButton text={url} />
        </div>
      )}
      <TaskForm url={url} />
      {url && <Embed url={url} name={shared.name} />}
      {warning ? (
        <div class="sheet-row" role="alert">
          <p>{warning}</p>
          <button class="button" onClick={downloadProblem}>
            Download
          </button>
        </div>
      ) : (
        <p class="note">
          The text, the settings and your choices are inside the link. Nothing is sent to a server.
        </p>
      )}
    </div>
  );
}
