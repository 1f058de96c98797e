import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { run } from "../answer/solving";
import { isComparing, lineup } from "../compare/comparing";
import { writeLink } from "../links/link";
import { topics } from "../stepper/drive/questions";
import { currentReplay, replay } from "../stepper/stepping";
import { CopyButton } from "../ui/CopyButton";
import { Popover } from "../ui/Popover";
import { messageOf } from "../ui/notice";
import { problem } from "../work/workspace";
import { Embed } from "./Embed";
import { downloadProblem } from "./Source";

/** Longer addresses are cut short by some mail and chat programs. */
const SAFE_LENGTH = 8 * 1024;

function ShareSheet(): JSX.Element {
  const [url, setUrl] = useState<string | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const shared = problem.value;
  const step = currentReplay.value?.wanted.value ?? null;
  const [steering, predict] = [currentReplay.value?.steering.value, topics.value];
  const compare = isComparing.value && !replay.value ? lineup.value : undefined;
  // A solve beside a comparison would take a core from it.
  const isSolved = !compare && run.value?.problem === shared;
  const subject = compare ? "this comparison" : "this problem";

  useEffect(() => {
    writeLink(
      { ...shared, options: currentReplay.value?.options ?? shared.options },
      { run: isSolved, step, compare, exercise: steering && { steering, predict } },
    ).then(
      (fragment) => setUrl(new URL(fragment, location.href).href),
      (error) => setFailure(messageOf(error)),
    );
  }, [shared, step, isSolved, steering, predict, compare]);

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

export function Share(): JSX.Element {
  return (
    <Popover label="Share" align="end" testId="share">
      {() => <ShareSheet />}
    </Popover>
  );
}
