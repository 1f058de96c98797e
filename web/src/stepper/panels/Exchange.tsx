import type { JSX } from "preact";
import type { ExchangeView, LiteralView, Proposer } from "#wasm";
import { Card } from "../../ui/Card";
import { ClassMark } from "./classes";
import { Chip, leftOut } from "./literals";
import { type Panel, type PanelProps, useKeptInView } from "./panel";

const PASSAGE: Record<Proposer, { arrow: string; words: string }> = {
  congruence: { arrow: "→", words: "from congruence; " },
  arithmetic: { arrow: "←", words: "from equal values; " },
  clause: { arrow: "↔", words: "" },
};

interface Props {
  view: ExchangeView;
  focus: readonly LiteralView[];
}

function Sides({ view: { equality, arithmetic, shared, equations }, focus }: Props): JSX.Element {
  const table = useKeptInView<HTMLTableElement>(".passing .focused");
  const chip = (literal: LiteralView): JSX.Element => (
    <Chip literal={literal} focused={focus.some(({ atom }) => atom === literal.atom)} />
  );
  return (
    <table class="exchange" ref={table}>
      <thead>
        <tr>
          <th scope="col">Functions</th>
          <th scope="col">Shared</th>
          <th scope="col">Arithmetic</th>
        </tr>
      </thead>
      <tbody>
        {shared.map((term) => (
          <tr key={term.node} class="shared-term" data-quantity={term.quantity}>
            <td>
              <span class="note">class</span> <ClassMark of={term} />
            </td>
            <th scope="row" class="math">
              {term.text}
            </th>
            <td class="math">{term.value}</td>
          </tr>
        ))}
      </tbody>
      <tbody>
        {equations.map(({ literal, proposer, reason }) => (
          <tr key={literal.atom} class={`passing ${reason ? "" : "open"}`}>
            <td colSpan={3}>
              {PASSAGE[proposer].arrow} {chip(literal)} {PASSAGE[proposer].arrow}{" "}
              <span class="note">
                {PASSAGE[proposer].words}
                {reason ?? "open"}
              </span>
            </td>
          </tr>
        ))}
      </tbody>
      <tbody>
        <tr>
          <td colSpan={3}>
            <div class="own-literals">
              <div aria-label="Literals of the functions" role="group">
                {equality.map(chip)}
              </div>
              <div aria-label="Literals of arithmetic" role="group">
                {arithmetic.map(chip)}
              </div>
            </div>
          </td>
        </tr>
      </tbody>
    </table>
  );
}

function Exchange({ frame: { exchange, focus } }: PanelProps): JSX.Element {
  return (
    <Card title="Two theories" testId="exchange" note={leftOut(exchange?.omitted)}>
      {exchange ? (
        <Sides view={exchange} focus={focus} />
      ) : (
        <p class="empty">The theories share no term at this step.</p>
      )}
    </Card>
  );
}

export const exchangePanel: Panel = {
  View: Exchange,
  hasContent: ({ frame }) => Boolean(frame.exchange),
};
