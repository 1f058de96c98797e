// A layered drawing of a small acyclic graph, top to bottom, with a line that parts it in two.

export interface Vertex {
  readonly width: number;
  /** Positions of earlier vertices with an edge to this one. */
  readonly causes: readonly number[];
  /** Below the line, as must be all that it leads to. */
  readonly isBelow: boolean;
}

export interface Point {
  x: number;
  y: number;
}

export interface Layout {
  readonly centres: Point[];
  /** `via` has a point in each row that the edge passes. */
  readonly edges: { from: number; to: number; via: Point[] }[];
  readonly lineY: number;
  readonly width: number;
  readonly height: number;
}

/** A vertex, or the place where an edge passes a row. */
interface Slot extends Point {
  readonly width: number;
  readonly above: Slot[];
  readonly below: Slot[];
}

const ROW = 50;
const GAP = 12;
const SWEEPS = 4;

/** Rows count from the bottom, and each vertex lies as low as it can. */
function rowsOf(vertices: readonly Vertex[]): { rows: number[]; rowsBelow: number } {
  const rows = vertices.map(() => 0);
  const latestFirst = [...vertices.entries()].reverse();
  const lift = (isBelow: boolean, floor: number): void => {
    for (const [position, vertex] of latestFirst.filter(([, it]) => it.isBelow === isBelow)) {
      const row = (rows[position] = Math.max(floor, rows[position] ?? 0));
      for (const cause of vertex.causes) rows[cause] = Math.max(rows[cause] ?? 0, row + 1);
    }
  };
  lift(true, 0);
  const rowsBelow = 1 + Math.max(-1, ...rows.filter((_, at) => vertices[at]?.isBelow));
  lift(false, rowsBelow);
  return { rows, rowsBelow };
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** Packs a row in the order of its neighbours, and centres it on them. */
function arrange(row: Slot[], side: "above" | "below"): void {
  const wishes = row
    .map((slot) => ({ slot, x: slot[side].length ? mean(slot[side].map(({ x }) => x)) : slot.x }))
    .sort((a, b) => a.x - b.x);
  let right = 0;
  for (const { slot } of wishes) {
    slot.x = right + slot.width / 2;
    right += slot.width + GAP;
  }
  const shift = mean(wishes.map(({ slot, x }) => x - slot.x));
  for (const slot of row) slot.x += shift;
}

export function layOut(vertices: readonly Vertex[]): Layout {
  const { rows, rowsBelow } = rowsOf(vertices);
  const count = 1 + Math.max(0, ...rows);
  const layers = Array.from({ length: count }, (): Slot[] => []);
  const place = (row: number, width: number): Slot => {
    const slot = { x: 0, y: (count - row - 0.5) * ROW, width, above: [], below: [] };
    layers[count - 1 - row]?.push(slot);
    return slot;
  };
  const centres = vertices.map(({ width }, position) => place(rows[position] ?? 0, width));
  // The edges out of a vertex share their way down, which keeps the rows narrow.
  const trunks = centres.map((centre) => [centre]);
  const join = (upper?: Slot, lower?: Slot): void => {
    if (!upper || !lower) return;
    upper.below.push(lower);
    lower.above.push(upper);
  };
  const edges = vertices.flatMap(({ causes }, to) =>
    causes.map((from) => {
      const [trunk, top] = [trunks[from] ?? [], rows[from] ?? 0];
      const span = top - (rows[to] ?? 0);
      while (trunk.length < span) {
        trunk.push(place(top - trunk.length, 0));
        join(trunk.at(-2), trunk.at(-1));
      }
      join(trunk[span - 1], centres[to]);
      return { from, to, via: trunk.slice(1, span) };
    }),
  );
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const row of [...layers].reverse()) arrange(row, "below");
    for (const row of layers) arrange(row, "above");
  }
  const slots = layers.flat();
  const left = Math.min(...slots.map(({ x, width }) => x - width / 2)) - GAP;
  for (const slot of slots) slot.x -= left;
  const width = Math.max(...slots.map(({ x, width }) => x + width / 2)) + GAP;
  return { centres, edges, lineY: (count - rowsBelow) * ROW, width, height: count * ROW };
}
