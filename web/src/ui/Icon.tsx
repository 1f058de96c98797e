import type { JSX } from "preact";

const SOLID = {
  play: "M4.5 3v10l8.5-5z",
  pause: "M4.5 3.5h1.5v9H4.5zM10 3.5h1.5v9H10z",
  stop: "M4 4h8v8H4z",
};

const OUTLINE = {
  first: "M4 3.5v9M12 3.5 7.5 8l4.5 4.5",
  back: "M10 3.5 5.5 8l4.5 4.5",
  next: "M6 3.5 10.5 8 6 12.5",
  last: "M12 3.5v9M4 3.5 8.5 8 4 12.5",
  earlier: "M7.5 4 3.5 8l4 4M12.5 4l-4 4 4 4",
  later: "m8.5 4 4 4-4 4M3.5 4l4 4-4 4",
  enlarge: "M9.5 3H13v3.5M13 3 9.5 6.5M6.5 13H3V9.5M3 13l3.5-3.5",
  shrink: "M13 6.5H9.5V3M9.5 6.5 13 3M3 9.5h3.5V13M6.5 9.5 3 13",
  download: "M8 2.5v7.5M5 7.5l3 3 3-3M3 13.5h10",
  sliders: "M2.5 5h11M2.5 11h11M6 3v4M10 9v4",
  screen: "M2.5 3h11v7.5h-11zM8 10.5v3M5.5 13.5h5",
  search: "M11 7a4 4 0 1 1-8 0 4 4 0 0 1 8 0M10 10l3.5 3.5",
  down: "m4.5 6.5 3.5 3.5 3.5-3.5",
  close: "m4 4 8 8M12 4l-8 8",
  check: "m3 8.5 3.5 3.5L13 4.5",
};

const PATHS = { ...SOLID, ...OUTLINE };
export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} fill={name in SOLID ? "currentColor" : "none"} />
    </svg>
  );
}
