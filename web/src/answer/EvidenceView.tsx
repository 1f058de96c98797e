import type { JSX } from "preact";
import type { Amounts, Evidence } from "#wasm";
import { Listing } from "./ModelView";

function Part({ about, amounts }: { about: string; amounts: Amounts }): JSX.Element | null {
  const rows = Object.entries(amounts);
  if (rows.length === 0) return null;
  return (
    <>
      <p class="empty">{about}</p>
      <Listing rows={rows} isMath />
    </>
  );
}

export function EvidenceView({ evidence }: { evidence: Evidence }): JSX.Element {
  switch (evidence.kind) {
    case "optimal":
      return (
        <>
          <Part
            about="Shadow prices: the change in the objective for each unit more on the right-hand side."
            amounts={evidence.duals}
          />
          <Part
            about="Reduced costs: the change in the objective for each unit more of the variable."
            amounts={evidence.reducedCosts}
          />
        </>
      );
    case "unbounded":
      return (
        <Part
          about="From the model, every step in this direction is feasible and improves the objective."
          amounts={evidence.ray}
        />
      );
    case "infeasible":
      return (
        <>
          <Part
            about={`These multiples of the constraints add up to ${evidence.sum}. A negative one turns ≥ into ≤.`}
            amounts={evidence.rows}
          />
          <Part about="With these multiples of the variables’ bounds:" amounts={evidence.bounds} />
        </>
      );
  }
}
