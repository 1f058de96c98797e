import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Partly } from "../ui/Partly";
import { count, duration } from "../ui/numbers";
import { ClashView } from "./ClashView";
import { EvidenceView } from "./EvidenceView";
import { Listing } from "./Listing";
import { ModelView } from "./ModelView";
import { ProofView } from "./ProofView";
import { deadEnd, isSeeking, seekAnother, shownModel, stopSeeking } from "./alternatives";
import { clash } from "./clash";
import { shownProof } from "./proofs";
import type { Check } from "./run";
import { settledCheck } from "./solving";

const CHARACTERS_AT_ONCE = 50_000;

interface Props {
  check: Check | null;
  output: string;
}

function Model(): JSX.Element {
  const [model, clashing, settled] = [shownModel.value, clash.value, settledCheck.value];
  if (model?.length) return <ModelView model={model} />;
  if (model) return <p class="empty">The problem has no variables.</p>;
  if (!clashing || !settled) return <p class="empty">There is no model to show.</p>;
  if (clashing === "searching") return <p class="empty">Looking for the constraints that clash…</p>;
  if (clashing === "not found")
    return <p class="empty">The constraints that clash could not be singled out in time.</p>;
  return <ClashView clash={clashing} text={settled.problem.text} />;
}

function AnotherButton(): JSX.Element | null {
  const check = settledCheck.value?.check;
  // These two readings have several models already.
  if (!check?.model?.length || check.priority === "box" || check.priority === "pareto") return null;
  const isLast = deadEnd.value?.kind === "none";
  return (
    <button
      class="another"
      aria-disabled={isLast}
      onClick={() => {
        if (isSeeking.value) stopSeeking();
        else if (!isLast) void seekAnother();
      }}
    >
      {isSeeking.value ? "Stop looking" : "Another solution"}
    </button>
  );
}

function Output({ output }: Props): JSX.Element {
  if (!output) return <p class="empty">The script has printed nothing.</p>;
  return (
    <Partly size={output.length} portion={CHARACTERS_AT_ONCE}>
      {(shown) => <pre>{output.slice(0, shown)}</pre>}
    </Partly>
  );
}

function Statistics({ check }: Props): JSX.Element {
  const counts = Object.entries(check?.statistics ?? {}).map(([name, value]): [string, string] => [
    name.replaceAll("-", " "),
    count(value),
  ]);
  return <Listing rows={[["time", duration(check?.seconds ?? 0)], ...counts]} />;
}

function Evidence({ check }: Props): JSX.Element | null {
  return check?.answer?.evidence ? <EvidenceView evidence={check.answer.evidence} /> : null;
}

const TABS = { Model, Evidence, Proof: ProofView, Output, Statistics };

export function Details(props: Props): JSX.Element {
  const [wanted, setTab] = useState<keyof typeof TABS>("Model");
  const names = (Object.keys(TABS) as (keyof typeof TABS)[]).filter(
    (name) =>
      (name !== "Evidence" || props.check?.answer?.evidence) &&
      (name !== "Proof" || shownProof.value),
  );
  const tab = names.includes(wanted) ? wanted : "Model";
  const Content = TABS[tab];
  return (
    <>
      <div class="tabs" role="group" aria-label="Details of the answer">
        {names.map((name) => (
          <button key={name} aria-pressed={name === tab} onClick={() => setTab(name)}>
            {name === "Model" && clash.value ? "Clash" : name}
          </button>
        ))}
        <AnotherButton />
      </div>
      <div class="details" role="group" aria-label={tab} tabIndex={0}>
        <Content {...props} />
      </div>
    </>
  );
}
