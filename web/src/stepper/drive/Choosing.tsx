import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Move, Offer, Sentence } from "#wasm";
import { CHOICE_KINDS } from "../../links/exercise";
import { count } from "../../ui/numbers";
import { askFor, choose, kindsAt, latestChoice, letFinish, startOver, undo } from "./steering";
import { useClicks } from "./clicking";
import { OwnBound } from "./OwnBound";
import { type DriveProps, Said, Ticks } from "./parts";
import { advised } from "./questions";

function Moves({
  offer,
  isListOnly,
  onChoose,
  onAdvice,
}: {
  offer: Offer;
  isListOnly: boolean;
  onChoose: (name: string) => void;
  onAdvice: () => void;
}): JSX.Element {
  const list = useRef<HTMLUListElement>(null);
  const [remark, setRemark] = useState<Sentence | null>(null);
  const isAdvised = remark === offer.advice;
  const pick = ({ name, refusal }: Move): void => (refusal ? setRemark(refusal) : onChoose(name));
  useClicks(list, offer.moves, ({ refusal }) => (refusal ? "closed" : "open"), pick);
  function advise(): void {
    setRemark(offer.advice);
    onAdvice();
  }
  const legal = offer.moves.filter(({ refusal }) => !refusal);
  return (
    <>
      <ul class="drive-list" ref={list} aria-label="Legal moves">
        {legal.map((move) => (
          <li key={move.name}>
            <button
              class="button math"
              aria-label={move.name}
              aria-current={isAdvised && move.name === offer.suggestion}
              onClick={() => pick(move)}
            >
              {move.name.slice(move.name.indexOf(" ") + 1)}
            </button>
          </li>
        ))}
        {offer.omitted > 0 && <li class="note">The list is cut short.</li>}
      </ul>
      <div class="drive-row">
        <button class="button" onClick={advise}>
          What would the solver do?
        </button>
        <p role="status" data-testid="remark" class={remark ? "" : "note"}>
          {remark && !isAdvised && <strong class="drive-no">Not allowed. </strong>}
          {remark ? (
            <Said sentence={remark} />
          ) : isListOnly ? (
            "Pick above, or write a bound below."
          ) : (
            "Pick above, or click what is outlined in a panel."
          )}
        </p>
      </div>
    </>
  );
}

function Outlook({ replay, survey }: DriveProps): JSX.Element | null {
  const last = replay.lastStep.value;
  if (replay.steering.value.ask.length === 0) return null;
  return survey.paused ? (
    <button class="button primary" onClick={() => replay.goTo(last)}>
      Go to my next choice
    </button>
  ) : (
    <span class="note">
      Nothing is left to choose {survey.complete ? "in this run" : `up to step ${count(last)}`}.
    </span>
  );
}

function Stale({ replay, frame, survey: { stale } }: DriveProps): JSX.Element | null {
  if (!stale) return null;
  const step = Math.min(stale.step, replay.lastStep.value);
  return (
    <p class="drive-stale" role="status" data-testid="stale">
      {step === frame.step ? (
        <Said sentence={stale.why} />
      ) : (
        <>
          A recorded choice no longer applies.{" "}
          <button class="button" onClick={() => replay.goTo(step)}>
            See why at step {count(step)}
          </button>
        </>
      )}
    </p>
  );
}

export function Choosing(props: DriveProps): JSX.Element {
  const { replay, frame, survey } = props;
  const { ask, askFrom, choices } = replay.steering.value;
  const { offer } = frame;
  const latest = latestChoice(survey, frame);

  // The button that was pressed is gone by the next frame, and the keyboard must not lose its place.
  const card = useRef<HTMLElement>(null);
  const wasPressed = useRef(false);
  useLayoutEffect(() => {
    if (wasPressed.current && document.activeElement === document.body) {
      const next = card.current?.querySelector<HTMLElement>(".primary, .drive-list button");
      (next ?? card.current)?.focus({ preventScroll: true });
    }
    wasPressed.current = false;
  }, [frame]);

  return (
    <section
      class="card drive"
      aria-label="Your choices"
      ref={card}
      tabIndex={-1}
      onClickCapture={() => (wasPressed.current = true)}
    >
      <div class="drive-row">
        <Ticks
          heading="I choose"
          labels={CHOICE_KINDS}
          offered={kindsAt(frame)}
          ticked={ask}
          onChange={(kinds) => askFor(replay, frame, kinds)}
        />
        {!offer && <Outlook {...props} />}
        <span class="drive-end">
          {latest && (
            <button
              class="button"
              title={`Take back “${choices[latest.position] ?? ""}”`}
              onClick={() => undo(replay, latest)}
            >
              Undo
            </button>
          )}
          {(choices.length > 0 || askFrom > 1) && (
            <button class="button" onClick={() => startOver(replay)}>
              Start over
            </button>
          )}
          {survey.paused && (
            <button class="button" onClick={() => letFinish(replay, frame)}>
              Let it finish
            </button>
          )}
        </span>
      </div>
      <Stale {...props} />
      {offer && (
        <Moves
          key={`${frame.step} ${offer.suggestion}`}
          offer={offer}
          isListOnly={Boolean(frame.intsat)}
          onAdvice={() =>
            (advised.value = new Set(advised.value).add(choices.slice(0, frame.choicesUsed).join()))
          }
          onChoose={(name) => choose(replay, frame, offer, name)}
        />
      )}
      {offer && frame.intsat && (
        <OwnBound
          key={frame.step}
          domains={frame.intsat.domains}
          onChoose={(name) => choose(replay, frame, offer, name)}
        />
      )}
    </section>
  );
}
