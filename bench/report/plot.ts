// Line charts as SVG. They bring their own white ground, for dark pages.

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [420, 280, 52, 400, 52, 238];
const INK = "#3b4353";
/** Told apart also without colour vision, or without colour. */
const STYLES = [
  ["#0b5cad", "none"],
  ["#c4500a", "6 3"],
  ["#0b7544", "2 2"],
  ["#9c3f8f", "8 2 2 2"],
] as const;

export interface Curve {
  readonly label: string;
  readonly style: number;
  readonly points: readonly (readonly [x: number, y: number])[];
  /** Its last point is a run that was stopped, and is drawn as a cross. */
  readonly isCut?: boolean;
}

export interface Chart {
  readonly title: string;
  readonly across: string;
  /** Seconds are drawn on a logarithmic scale. */
  readonly up: "seconds" | "MB";
  readonly curves: readonly Curve[];
}

const text = (x: number, y: number, anchor: string, words: string | number, more = ""): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}" ${more}>${words}</text>`;
const path = (course: string, colour: string, width = 1, dash = "none"): string =>
  `<path d="${course}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-dasharray="${dash}"/>`;

interface Scale {
  readonly ticks: readonly number[];
  /** From 0 at the first tick to 1 at the last. */
  share(value: number): number;
}

const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, index) => index);

function linear(values: readonly number[]): Scale {
  const end = Math.max(1, ...values);
  const decade = 10 ** Math.max(0, Math.floor(Math.log10(end / 6)));
  const pitch = decade * ([1, 2, 5].find((step) => end / (step * decade) <= 6) ?? 10);
  const steps = Math.ceil(end / pitch);
  return {
    ticks: upTo(steps).map((step) => step * pitch),
    share: (value) => value / (steps * pitch),
  };
}

function logarithmic(values: readonly number[]): Scale {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const steps = Math.max(1, Math.ceil(Math.log10(Math.max(...values))) - low);
  return {
    ticks: upTo(steps).map((step) => Number(`1e${low + step}`)),
    share: (value) => (Math.log10(value) - low) / steps,
  };
}

function panel({ title, across, up, curves }: Chart): string[] {
  const points = curves.flatMap((curve) => curve.points);
  const horizontal = linear(points.map(([at]) => at));
  const vertical = (up === "seconds" ? logarithmic : linear)(points.map(([, value]) => value));
  const round = (place: number): number => Number(place.toFixed(1));
  const x = (at: number): number => round(LEFT + (RIGHT - LEFT) * horizontal.share(at));
  const y = (value: number): number => round(BOTTOM - (BOTTOM - TOP) * vertical.share(value));

  function draw({ label, style, points, isCut }: Curve, index: number): string[] {
    const [colour, dash] = STYLES[style] ?? STYLES[0];
    const places = points.map(([at, value]) => `${x(at)} ${y(value)}`);
    const dots = (isCut ? places.slice(0, -1) : places).map(
      (place) => `M${place}m-1 0a1 1 0 1 0 0-.01`,
    );
    const key = RIGHT - 76 * (curves.length - index);
    return [
      path(places.map((place, at) => (at ? "L" : "M") + place).join(""), colour, 1.8, dash),
      places.length <= 20 ? path(dots.join(""), colour, 2.5) : "",
      isCut ? path(`M${places.at(-1)}m-4-4l8 8m0-8l-8 8`, colour, 1.8) : "",
      label && path(`M${key} 36h22`, colour, 1.8, dash) + text(key + 27, 40, "start", label),
    ];
  }

  return [
    text(12, 20, "start", title, 'font-weight="bold" font-size="13"'),
    text(12, 40, "start", up),
    ...vertical.ticks.flatMap((tick) => [
      path(`M${LEFT} ${y(tick)}H${RIGHT}`, "#e1e4ea"),
      text(LEFT - 6, y(tick) + 4, "end", tick),
    ]),
    path(`M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}`, "#9aa4b6"),
    ...horizontal.ticks.map((tick) => text(x(tick), BOTTOM + 16, "middle", tick)),
    text(RIGHT, BOTTOM + 33, "end", across),
    ...curves.flatMap(draw),
  ];
}

/** One picture, with two charts to a row. */
export function plot(all: readonly Chart[]): string {
  const charts = all.filter(({ curves }) => curves.some(({ points }) => points.length > 0));
  const [width, height] = [
    WIDTH * Math.min(2, charts.length),
    HEIGHT * Math.ceil(charts.length / 2),
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="${INK}">`,
    `<rect width="${width}" height="${height}" rx="6" fill="#fff"/>`,
    ...charts.flatMap((chart, index) => [
      `<g transform="translate(${WIDTH * (index % 2)} ${HEIGHT * (index >> 1)})">`,
      ...panel(chart).filter(Boolean),
      "</g>",
    ]),
    "</svg>\n",
  ].join("\n");
}
