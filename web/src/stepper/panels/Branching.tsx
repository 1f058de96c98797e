import { hierarchy, tree as tidyTree } from "d3-hierarchy";
import type { JSX } from "preact";
import type { BranchingView, NodeView } from "#wasm";
import "./branching.css";
import { BEST, FATES } from "../../tree/fates";
import "../../tree/tree.css";
import { Card } from "../../ui/Card";
import { count } from "../../ui/numbers";
import { inspect, lenderOf, stopInspecting } from "../inspecting";
import { byHand } from "../moving";
import { replay } from "../stepping";
import type { Panel, PanelProps } from "./panel";
import { Sketch, boxWidth, label } from "./sketch";

const LINE = 15;
const HEIGHT = 3 * LINE + 8;
const ROW = HEIGHT + 36;
const GAP = 12;

function linesOf({ name, point, bound, fate, cuts, best, hidden }: NodeView): string[] {
  const { sign, word } = FATES[fate];
  const remark = hidden > 0 ? "…" : cuts > 0 ? `${cuts} cut${cuts > 1 ? "s" : ""}` : "";
  const outcome = best && fate === "solved" ? `${BEST} incumbent` : `${best ? BEST : sign} ${word}`;
  return [
    [name, point].filter(Boolean).join(" "),
    fate === "dropped" ? "no solution" : bound ? `bound ${bound}` : "",
    [outcome, remark].filter(Boolean).join(", "),
  ];
}

const widthOf = (node: NodeView): number =>
  Math.max(...[...linesOf(node), node.restriction].map((text) => boxWidth({ text })));

function Node({ node, marks }: { node: NodeView; marks: string }): JSX.Element {
  const { id, name, step, fate, restriction } = node;
  const [width, lines] = [widthOf(node), linesOf(node)];
  function open(element: Element): void {
    if (!replay.value || element.getAttribute("data-pick") === "open") return;
    if (step === null || marks.includes("latest")) stopInspecting();
    else void inspect(replay.value, step);
  }
  return (
    <g
      class={`subproblem fate-${fate} ${marks}`}
      data-node={id}
      role="button"
      tabindex={0}
      aria-label={[restriction, ...lines].filter(Boolean).join(", ")}
      onClick={({ currentTarget }) => open(currentTarget)}
      onKeyDown={(event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        event.currentTarget.dispatchEvent(new MouseEvent("click", { bubbles: true }));
      }}
    >
      <title>{`${name} is ${FATES[fate].word}: ${FATES[fate].meaning}`}</title>
      <rect x={-width / 2} width={width} height={HEIGHT} rx={7} />
      {lines.map((text, line) => (
        <text class={`line-${line}`} y={LINE * (line + 1)}>
          {label({ text })}
        </text>
      ))}
    </g>
  );
}

function Drawing({
  view,
  root,
  opened,
}: {
  view: BranchingView;
  root: NodeView;
  opened: number | null;
}): JSX.Element {
  const laidOut = tidyTree<NodeView>()
    .nodeSize([1, ROW])
    .separation((a, b) => (widthOf(a.data) + widthOf(b.data)) / 2 + GAP)(
    hierarchy(root, ({ id }) => view.nodes.filter(({ parent }) => parent === id)),
  );
  const placed = laidOut.descendants();
  const left = Math.min(...placed.map(({ x, data }) => x - widthOf(data) / 2)) - GAP;
  const right = Math.max(...placed.map(({ x, data }) => x + widthOf(data) / 2)) + GAP;
  const path = placed.find(({ data }) => data.id === view.current)?.ancestors() ?? [];
  return (
    <Sketch
      width={right - left}
      height={laidOut.height * ROW + HEIGHT + GAP}
      description="The subproblems"
      role="group"
    >
      <g transform={`translate(${-left} ${GAP / 2})`}>
        {laidOut.links().map(({ source, target }) => (
          <g
            class={`restriction ${path.includes(target) ? "current" : ""} ${target.data.distant ? "distant" : ""}`}
          >
            <path d={`M${source.x} ${source.y + HEIGHT}v8H${target.x}V${target.y}`} />
            <text x={target.x} y={target.y - 9}>
              {label({ text: target.data.restriction })}
            </text>
          </g>
        ))}
        {placed.map(({ x, y, data }) => (
          <g key={data.id} transform={`translate(${x} ${y})`}>
            <Node
              node={data}
              marks={data.id === view.current ? "latest" : data.id === opened ? "opened" : ""}
            />
          </g>
        ))}
      </g>
    </Sketch>
  );
}

function Branching({ frame: { branching: view } }: PanelProps): JSX.Element {
  const [root, lender] = [view?.nodes[0], lenderOf(replay.value)];
  const opened = view?.nodes.find(({ id }) => id === lender?.branching?.current);
  const note =
    lender && opened ? (
      <>
        The other panels show {opened.name}.{" "}
        <button class="link" onClick={() => byHand(() => replay.value?.goTo(lender.step))}>
          Go to step {count(lender.step)}
        </button>
      </>
    ) : (
      view &&
      `Incumbent: ${view.incumbent ?? "none"} · ${count(view.open)} open${view.omitted > 0 ? ` · ${count(view.omitted)} not shown` : ""}`
    );
  return (
    <Card title="Branch-and-cut tree" class="panel-branching" testId="branching" note={note}>
      {view && root ? (
        <Drawing view={view} root={root} opened={opened?.id ?? null} />
      ) : (
        <p class="empty">Each branch splits a subproblem into smaller ones.</p>
      )}
    </Card>
  );
}

export const branchingPanel: Panel = {
  View: Branching,
  // A root alone says no more than the sentence does.
  hasContent: ({ frame }) => (frame.branching?.nodes.length ?? 0) > 1,
  reads: ({ branching }) => branching,
};
