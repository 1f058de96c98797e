// One thing, lit everywhere. A panel takes part by giving elements `data-atom` or `data-quantity`.
import { computed, effect, signal } from "@preact/signals";
import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Place } from "#wasm";
import { type Range, pointedRanges, pointerInSource } from "../editor/highlight";
import type { Replay } from "./Replay";
import { currentReplay } from "./stepping";

interface Things {
  readonly atom: readonly number[];
  readonly quantity: readonly number[];
}

const NOTHING: Things = { atom: [], quantity: [] };
const POINTABLE = "[data-atom], [data-quantity]";
const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;
const MOST_MENTIONS = 200;

function thingsAt(target: EventTarget | null): Things {
  const element = target instanceof Element ? target.closest(POINTABLE) : null;
  if (!element) return NOTHING;
  const read = (name: string): number[] => {
    const number = element.getAttribute(`data-${name}`);
    return number ? [Number(number)] : [];
  };
  return { atom: read("atom"), quantity: read("quantity") };
}

function wordsOf(text: string): Map<string, Range[]> {
  const words = new Map<string, Range[]>();
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const mentions = words.get(word) ?? [];
    if (mentions.length < MOST_MENTIONS) mentions.push({ from: index, to: index + word.length });
    words.set(word, mentions);
  }
  return words;
}

/** The numbers of those whose range around the position is the shortest. */
function innermost(rangesByNumber: readonly Range[][], position: number): number[] {
  const lengths = rangesByNumber.map((ranges) =>
    Math.min(...ranges.filter(({ from, to }) => from <= position && position < to).map(lengthOf)),
  );
  const least = Math.min(...lengths);
  return least === Infinity ? [] : lengths.flatMap((length, at) => (length === least ? at : []));
}

const lengthOf = ({ from, to }: Range): number => to - from;

function mark(root: Element, attribute: string, things: Things): void {
  for (const element of root.querySelectorAll(`[${attribute}]`)) element.removeAttribute(attribute);
  for (const name of ["atom", "quantity"] as const) {
    if (things[name].length === 0) continue;
    const numbers = new Set(things[name].map(String));
    for (const element of root.querySelectorAll(`[data-${name}]`)) {
      if (numbers.has(element.getAttribute(`data-${name}`) ?? ""))
        element.setAttribute(attribute, "");
    }
  }
}

function connect(root: HTMLElement, replay: Replay): () => void {
  const inPanels = signal(NOTHING);
  const words = computed(() => wordsOf(replay.problem.text));
  const ranges = computed(() => {
    const places = currentReplay.value === replay ? replay.places.value : null;
    const spansOf = ({ spans }: Place): Range[] => spans.map(replay.toRange);
    const named = (place: Place): Range[] => words.value.get(place.name) ?? [];
    return {
      atom: places?.atoms.map(spansOf) ?? [],
      quantity: places?.quantities.map((place) => [...spansOf(place), ...named(place)]) ?? [],
    };
  });
  const pointed = computed((): Things => {
    const position = pointerInSource.value;
    if (position === null) return inPanels.value;
    const { atom, quantity } = ranges.value;
    return { atom: innermost(atom, position), quantity: innermost(quantity, position) };
  });
  const withBreakpoint = computed((): Things => {
    const [names, atoms] = [replay.breakpoints.value, replay.places.value?.atoms ?? []];
    return { ...NOTHING, atom: atoms.flatMap(({ name }, at) => (names.includes(name) ? at : [])) };
  });

  function markAll(): void {
    mark(root, "data-lit", pointed.value);
    mark(root, "data-breakpoint", withBreakpoint.value);
  }
  function toggleBreakpoint(event: Event): void {
    const place = replay.places.value?.atoms[thingsAt(event.target).atom[0] ?? -1];
    if (!place) return;
    event.preventDefault();
    replay.toggleBreakpoint(place.name);
  }

  const listening = new AbortController();
  const on = (type: string, listener: (event: Event) => void): void =>
    root.addEventListener(type, listener, { signal: listening.signal });
  for (const type of ["pointerover", "focusin"])
    on(type, ({ target }) => (inPanels.value = thingsAt(target)));
  on("focusout", () => (inPanels.value = NOTHING));
  // A finger leaves as soon as it has tapped, so what it lit stays until the next tap.
  on("mouseleave", () => (inPanels.value = NOTHING));
  on("contextmenu", toggleBreakpoint);
  // Panels reuse their elements for other atoms as they redraw.
  const redraws = new MutationObserver(markAll);
  const attributeFilter = ["data-atom", "data-quantity"];
  redraws.observe(root, { subtree: true, childList: true, attributeFilter });
  const stops = [
    effect(markAll),
    effect(() => {
      const things = pointed.value;
      pointedRanges.value = (["atom", "quantity"] as const).flatMap((name) =>
        things[name].flatMap((number) => ranges.value[name][number] ?? []),
      );
    }),
  ];
  return () => {
    listening.abort();
    redraws.disconnect();
    stops.forEach((stop) => stop());
    pointedRanges.value = [];
  };
}

export function usePointing(replay: Replay): RefObject<HTMLDivElement | null> {
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => (root.current ? connect(root.current, replay) : undefined), [replay]);
  return root;
}
