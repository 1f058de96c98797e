import type { JSX } from "preact";
import type { Chain, Link, TermGraphView } from "#wasm";
import { Card } from "../../ui/Card";
import { count } from "../../ui/numbers";
import { ClassMark, classesOf } from "./classes";
import { Chip, leftOut } from "./literals";
import type { Panel, PanelProps } from "./panel";

function Reason({ literal, premises }: Link): JSX.Element {
  if (literal) return <Chip literal={literal} />;
  return (
    <>
      congruence, as{" "}
      <span class="math">{premises.map((sides) => sides.join(" = ")).join(", ")}</span>
    </>
  );
}

function Equalities({ from, links }: Chain): JSX.Element {
  return (
    <ol class="chain">
      <li class="math">{from}</li>
      {links.map((link) => (
        <>
          {link.skipped > 0 && <li class="note">= … {count(link.skipped)} more links</li>}
          <li>
            <span class="math">= {link.to}</span>
            <span class="note">
              <Reason {...link} />
            </span>
          </li>
        </>
      ))}
    </ol>
  );
}

function Why({ chains, clashing, denied, omittedChains }: TermGraphView): JSX.Element | null {
  const [claim, ...premises] = chains;
  if (!claim) return null;
  return (
    <div class="why-equal">
      <div class={`claim ${clashing ? "clashing" : ""}`}>
        <Equalities {...claim} />
        {clashing && (
          <p>
            ✗{" "}
            {denied ? (
              <>
                but the trail has <Chip literal={denied} />
              </>
            ) : (
              "which cannot be"
            )}
          </p>
        )}
      </div>
      {premises.length > 0 && <h3 class="note">where</h3>}
      {premises.map((chain) => (
        <Equalities {...chain} />
      ))}
      {omittedChains > 0 && <p class="note">{leftOut(omittedChains, "more reasons")}</p>}
    </div>
  );
}

function Classes(graph: TermGraphView): JSX.Element {
  const { terms, merges } = graph;
  const classes = classesOf(graph).filter((members) => members.length > 1);
  if (classes.length === 0) return <p class="empty">Each term is alone in its class.</p>;
  return (
    <ul class="classes">
      {classes.map((members) => (
        <li key={members[0]?.node}>
          <p>
            {members[0] && <ClassMark of={members[0]} />}{" "}
            <span class="math">{`{${members.map(({ text }) => text).join(", ")}}`}</span>
          </p>
          <ul class="chain">
            {merges
              .filter(({ left }) => terms[left]?.class === members[0]?.class)
              .map(({ left, right, literal }) => (
                <li data-atom={literal?.atom}>
                  <span class="math">
                    {terms[left]?.text} = {terms[right]?.text}
                  </span>
                  <span class="note">{literal ? "on the trail" : "congruence"}</span>
                </li>
              ))}
          </ul>
        </li>
      ))}
    </ul>
  );
}

function Merges({ frame: { terms } }: PanelProps): JSX.Element {
  return (
    <Card title="Classes and why" testId="merges">
      {terms ? (
        <>
          <Why {...terms} />
          <Classes {...terms} />
        </>
      ) : (
        <p class="empty">There are no functions or arrays at this step.</p>
      )}
    </Card>
  );
}

export const mergesPanel: Panel = { View: Merges, hasContent: ({ frame }) => Boolean(frame.terms) };
