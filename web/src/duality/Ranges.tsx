import type { JSX } from "preact";
import type { Sensitive } from "#wasm";
import { isFound } from "../ui/Finder";
import { Partly } from "../ui/Partly";
import { approximate, brief, decimal, withMinusSign } from "../ui/numbers";
import type { Analysis, Part } from "./Analysis";
import { scaleFor, shareOf } from "./scale";

const AT_ONCE = 20;
const LONGEST_EXACT = 9;
const HEADS = {
  rows: ["Constraint", "Slack", "Shadow price", "Right-hand side"],
  columns: ["Variable", "Value", "Reduced cost", "Cost"],
} as const;

/** Exact where that is short, and otherwise when it is pointed at. */
export function Figure({ of }: { of: string }): JSX.Element {
  return (
    <span class="figure" title={of}>
      {of.length > LONGEST_EXACT ? brief(of) : withMinusSign(of)}
    </span>
  );
}

interface SliderProps {
  label: string;
  first: Sensitive;
  latest: Sensitive;
  tried: string | undefined;
  change: (number: string) => void;
}

function Slider({ label, first, latest: { optimal }, tried, change }: SliderProps): JSX.Element {
  const given = approximate(first.given);
  const ends = [first.optimal?.from, first.optimal?.to].flatMap((it) => it ?? []);
  const scale = scaleFor(given, ends.map(approximate));
  const share = (exact: string | null | undefined, otherwise: number): number =>
    exact && scale ? shareOf(approximate(exact), scale) : otherwise;
  const marks = {
    "--from": share(optimal?.from, 0),
    "--to": share(optimal?.to, optimal ? 1 : 0),
    "--given": share(first.given, 0),
  };
  return (
    <div class="what-if">
      <b class={tried ? "tried" : ""}>
        {tried ? decimal(Number(tried)) : <Figure of={first.given} />}
      </b>
      {scale && (
        <span class="track" style={marks}>
          <input
            type="range"
            aria-label={label}
            {...scale}
            value={tried ?? given}
            onInput={({ currentTarget }) => change(currentTarget.value)}
          />
        </span>
      )}
      <span class="ends note">
        {optimal && (
          <>
            <Figure of={optimal.from ?? "−∞"} /> to <Figure of={optimal.to ?? "∞"} />
          </>
        )}
      </span>
    </div>
  );
}

interface Props {
  analysis: Analysis;
  part: Part;
  /** Only the names that contain this are listed. */
  sought: string;
}

export function Ranges({ analysis, part, sought }: Props): JSX.Element {
  const [first, lines] = [analysis.first.value?.[part], analysis.latest.value?.[part] ?? []];
  const changes = analysis.changes.value[part];
  const found = [...lines.entries()].filter(([, { name }]) => isFound(name, sought));
  const row = ([position, line]: [number, Sensitive]): JSX.Element => (
    <tr key={position}>
      <th scope="row" class="math" title={line.text.primal}>
        {line.name}
      </th>
      <td>
        <Figure of={line.optimal?.value ?? "–"} />
      </td>
      <td class="price">
        <Figure of={line.optimal?.price ?? "–"} />
      </td>
      <td>
        <Slider
          label={`${HEADS[part][3]} of ${line.name}`}
          first={first?.[position] ?? line}
          latest={line}
          tried={changes.get(position)}
          change={(number) => analysis.change(part, position, number)}
        />
      </td>
    </tr>
  );
  return (
    <Partly size={found.length} portion={AT_ONCE}>
      {(shown) => (
        <table class="ranges" data-testid={`ranges-${part}`}>
          <thead>
            <tr>
              {HEADS[part].map((head) => (
                <th scope="col">{head}</th>
              ))}
            </tr>
          </thead>
          <tbody>{found.slice(0, shown).map(row)}</tbody>
        </table>
      )}
    </Partly>
  );
}
