/** A whole number that the user chooses. */
export interface Knob {
  readonly label: string;
  readonly least: number;
  readonly most: number;
  readonly usual: number;
}

/** Writes a family of problems. The same sizes and seed must give the same text for ever. */
export interface Generator<Size extends string = string> {
  readonly id: string;
  readonly title: string;
  readonly sizes: Readonly<Record<Size, Knob>>;
  /** The engine that the family is meant to show, if not the automatic one. */
  readonly engine?: string;
  /** Its sizes say all, so it takes no seed. */
  readonly isFixed?: true;
  /** `roll(n)` is the seed's next number in 1..n. */
  write(sizes: Readonly<Record<Size, number>>, roll: (sides: number) => number): string;
}

/** A list of the modelling language, with its columns lined up and ten items a line. */
export function list(items: readonly number[], indent: number): string {
  const gap = (position: number): string => (position % 10 ? " " : `\n${" ".repeat(indent + 1)}`);
  const cells = items.map((item, at) => (at ? gap(at) : "") + String(item).padStart(3));
  return `[${cells.join(",")}]`;
}
