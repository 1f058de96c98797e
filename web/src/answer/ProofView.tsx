import type { JSX } from "preact";
import { titleOf } from "../app/Method";
import { asSentence } from "../solver/faults";
import { Icon } from "../ui/Icon";
import { Partly } from "../ui/Partly";
import { count } from "../ui/numbers";
import { download } from "../work/files";
import { READABLE_CHARACTERS, proofFile, shownProof } from "./proofs";
import { settledCheck } from "./solving";

const CHARACTERS_AT_ONCE = 20_000;

const list = (words: string[]): string => new Intl.ListFormat("en-GB").format(words);

/** The line under an answer. */
export function Checks({ hasModel, isOwn }: { hasModel: boolean; isOwn: boolean }): JSX.Element {
  const proof = isOwn ? shownProof.value : null;
  const state = !proof || proof === "proving" ? proof : proof.note.obstacle ? "missing" : "checked";
  const both = hasModel ? "Model and proof" : "Proof";
  return (
    <div class="checks" data-testid="checks" data-proof={state ?? "none"}>
      {(hasModel || state === "checked") && (
        <p class="checked">
          <Icon name="check" /> {state === "checked" ? both : "Model"} checked in exact arithmetic
        </p>
      )}
      {state === "proving" && <p class="note">Checking its proof…</p>}
      {state === "missing" && <p class="note">No proof was made; the Proof tab says why</p>}
    </div>
  );
}

export function ProofView(): JSX.Element | null {
  const [proof, file, settled] = [shownProof.value, proofFile.value, settledCheck.value];
  if (!proof || !settled) return null;
  if (proof === "proving") return <p class="empty">Writing the proof, and checking it…</p>;
  const { note, beginning, drat } = proof;
  if (note.obstacle)
    return (
      <p class="empty">
        No proof was made, so this answer rests on the search alone.{" "}
        {note.obstacle === "timeout" ? "It took too long." : asSentence(note.obstacle)}
      </p>
    );
  const stem = settled.problem.name.replace(/\.\w+$/, "");
  const parts = note.by.map((name) => (name === "ray" ? "a ray" : `steps by ${titleOf(name)}`));
  return (
    <div class="proof" data-testid="proof">
      <p class="empty">
        A checker apart from the search has verified {list(parts)}. It takes on trust:{" "}
        {list(note.trusted)}.
      </p>
      <p class="proof-files">
        <button
          class="button"
          disabled={!file}
          onClick={() => file && download(`${stem}.proof`, file)}
        >
          <Icon name="download" /> Proof
        </button>
        {drat && (
          <button class="button" onClick={() => download(`${stem}.drat`, drat)}>
            <Icon name="download" /> DRAT
          </button>
        )}
        <span class="note">
          Verify it later with <code>farkas check FILE PROOF</code>
        </span>
      </p>
      <Partly size={beginning.length} portion={CHARACTERS_AT_ONCE}>
        {(shown) => <pre>{beginning.slice(0, shown)}</pre>}
      </Partly>
      {beginning.length === READABLE_CHARACTERS && (
        <p class="empty">The download has all {count(proof.file.size)} bytes.</p>
      )}
    </div>
  );
}
