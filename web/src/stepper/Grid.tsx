import { type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Frame } from "#wasm";
import { CardTools, type CardToolsProps } from "../ui/Card";
import { Icon } from "../ui/Icon";
import type { Replay } from "./Replay";
import { useDrawing, useLagging } from "./drawing";
import { ExportMenu } from "./export/ExportMenu";
import { NAMED_PANELS, PANELS, SPARE_PANELS } from "./panels";
import type { Panel, PanelProps } from "./panels/panel";
import { SEATS_IN_SIGHT, seated } from "./seating";

/** The classes with which one, two or three panels that a lesson is about fill the room. */
const FEATURES = [["tall wide"], ["tall", "tall"], ["tall", "", ""]].map((all) =>
  all.map((spans) => `featured ${spans}`),
);

interface Arrangement {
  /** With the titles that they had. */
  readonly hidden: Signal<ReadonlyMap<Panel, string>>;
  readonly enlarged: Signal<Panel | null>;
}

function toolsFor(panel: Panel, { hidden, enlarged }: Arrangement) {
  return function Tools({ title, exports }: CardToolsProps): JSX.Element {
    const isEnlarged = enlarged.value === panel;
    const resize = isEnlarged ? "Shrink" : "Enlarge";
    function hide(): void {
      hidden.value = new Map(hidden.value).set(panel, title);
      if (isEnlarged) enlarged.value = null;
    }
    return (
      <div class="card-tools">
        <ExportMenu title={title} exports={exports} />
        <button
          class="button quiet"
          title={resize}
          aria-label={`${resize} this panel`}
          onClick={() => (enlarged.value = isEnlarged ? null : panel)}
        >
          <Icon name={isEnlarged ? "shrink" : "enlarge"} />
        </button>
        <button class="button quiet" title="Hide" aria-label="Hide this panel" onClick={hide}>
          <Icon name="close" />
        </button>
      </div>
    );
  };
}

function Contents({ panel, ...props }: { panel: Panel } & PanelProps): JSX.Element {
  return useDrawing(panel.reads?.(props.frame), () => <panel.View {...props} />);
}

interface CellProps extends Arrangement, PanelProps {
  readonly panel: Panel;
  readonly seat: number;
  readonly feature: string | undefined;
  readonly isUrgent: boolean;
}

function Cell({ frame, survey, ...place }: CellProps): JSX.Element {
  const { panel, seat, feature = "", isUrgent, hidden, enlarged } = place;
  const tools = useMemo(() => toolsFor(panel, { hidden, enlarged }), [panel, hidden, enlarged]);
  const cell = useRef<HTMLDivElement>(null);
  const isEnlarged = enlarged.value === panel;
  useLayoutEffect(() => {
    if (isEnlarged) cell.current?.scrollIntoView({ block: "nearest" });
  }, [isEnlarged]);
  const latest = useMemo(() => ({ frame, survey }), [frame, survey]);
  const props = useLagging(latest, cell, isUrgent);
  const contents = useMemo(
    () => (panel.reads ? <Contents panel={panel} {...props} /> : <panel.View {...props} />),
    [panel, props],
  );
  return (
    <div
      class={`cell ${feature} ${isEnlarged ? "enlarged" : ""} ${isUrgent ? "urgent" : ""}`}
      style={{ order: seat }}
      ref={cell}
    >
      <CardTools.Provider value={tools}>{contents}</CardTools.Provider>
    </div>
  );
}

function Hidden({ hidden }: Pick<Arrangement, "hidden">): JSX.Element | null {
  if (hidden.value.size === 0) return null;
  const show = (panel: Panel): void => {
    hidden.value = new Map([...hidden.value].filter(([other]) => other !== panel));
  };
  return (
    <div class="hidden-panels" role="group" aria-label="Hidden panels">
      {[...hidden.value].map(([panel, title]) => (
        <button class="button quiet" key={title} onClick={() => show(panel)}>
          Show {title}
        </button>
      ))}
    </div>
  );
}

/** The panels that have had something to say. One that joins later goes last, and moves no other. */
export function Grid({ replay, ...props }: { replay: Replay } & PanelProps): JSX.Element {
  const seen = useMemo(() => new Set<Panel>(), [replay]);
  const hidden = useSignal<ReadonlyMap<Panel, string>>(new Map());
  const enlarged = useSignal<Panel | null>(null);
  const examined = useMemo(() => new WeakSet<Frame>(), [replay, props.survey]);
  const frames = [props.frame, ...replay.frames().filter((frame) => !examined.has(frame))];
  for (const frame of frames) examined.add(frame);
  for (const panel of PANELS) {
    if (!seen.has(panel) && frames.some((frame) => panel.hasContent({ ...props, frame })))
      seen.add(panel);
  }
  const names = replay.featured.value;
  const isWanted = (panel: Panel): boolean => !hidden.value.has(panel);
  const featured = names.flatMap((name) => NAMED_PANELS[name] ?? []).filter(isWanted);
  const shown = [...new Set([...seen, ...featured])].filter(isWanted);
  const isFeaturing = featured.length > 0;
  const urgent = isFeaturing ? [] : shown.filter((panel) => panel.isUrgent?.(props.frame));
  const seats = [...new Set([...featured, ...seated(shown, urgent, SPARE_PANELS)])];
  const count = shown.length > SEATS_IN_SIGHT ? "many" : shown.length;
  const grid = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => grid.current?.scrollTo(0, 0), [names]);
  return (
    <>
      <div
        class={`panels ${isFeaturing ? "featuring" : ""}`}
        data-count={isFeaturing ? undefined : count}
        ref={grid}
      >
        {shown.map((panel) => (
          <Cell
            key={PANELS.indexOf(panel)}
            seat={seats.indexOf(panel)}
            feature={FEATURES[featured.length - 1]?.[featured.indexOf(panel)]}
            isUrgent={urgent.includes(panel)}
            {...{ panel, hidden, enlarged }}
            {...props}
          />
        ))}
      </div>
      <Hidden hidden={hidden} />
    </>
  );
}
