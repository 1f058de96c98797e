import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Amounts, Evidence } from "#wasm";
import { Listing } from "./Listing";
import { Sifting } from "./Sifting";

type Part = [kind: string, about: string, amounts: Amounts];

function partsOf(evidence: Evidence): Part[] {
  switch (evidence.kind) {
    case "optimal":
      return [
        [
          "shadow price",
          "Shadow prices: the change in the objective for each unit more on the right-hand side.",
          evidence.duals,
        ],
        [
          "reduced cost",
          "Reduced costs: the change in the objective for each unit more of the variable.",
          evidence.reducedCosts,
        ],
      ];
    case "unbounded":
      return [
        [
          "ray",
          "From the model, every step in this direction is feasible and improves the objective.",
          evidence.ray,
        ],
      ];
    case "infeasible":
      return [
        [
          "constraint",
          `These multiples of the constraints add up to ${evidence.sum}. A negative one turns ≥ into ≤.`,
          evidence.rows,
        ],
        ["bound", "With these multiples of the variables’ bounds:", evidence.bounds],
      ];
  }
}

export function EvidenceView({ evidence }: { evidence: Evidence }): JSX.Element {
  const parts = useMemo(() => partsOf(evidence), [evidence]);
  const lists = useMemo(
    () => Object.fromEntries(parts.map(([kind, , amounts]) => [kind, Object.entries(amounts)])),
    [parts],
  );
  return (
    <Sifting lists={lists} stem="evidence">
      {(left) => (
        <>
          {parts.map(([kind, about]) =>
            left[kind]?.length ? (
              <div key={kind}>
                <p class="empty">{about}</p>
                <Listing rows={left[kind]} isMath />
              </div>
            ) : null,
          )}
        </>
      )}
    </Sifting>
  );
}
