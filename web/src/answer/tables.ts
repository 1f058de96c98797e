// Lays out a model whose names have indices, such as `x[1,2]`.
import type { ModelRows } from "#wasm";

export interface Table {
  /** The family of a matrix. Null where each column is a family with one index. */
  readonly name: string | null;
  readonly columns: readonly string[];
  /** Values by row, then by column. */
  readonly rows: ReadonlyMap<string, ReadonlyMap<string, string>>;
}

const INDEXED = /^([^[\]]+)\[(?:([^[\]]+),)?([^[\],]+)\]$/;

function entryOf<T>(map: Map<string, T>, key: string, create: () => T): T {
  const entry = map.get(key) ?? create();
  map.set(key, entry);
  return entry;
}

/**
 * Families with one index stand side by side if their indices agree. Any other is a matrix, with
 * its last index across and the rest down.
 */
export function tabulate(model: ModelRows): { plain: ModelRows; tables: Table[] } {
  const plain: ModelRows = [];
  const vectors = new Map<string, [string, string][]>();
  const grids = new Map<
    string,
    { name: string | null; columns: Set<string>; rows: Map<string, Map<string, string>> }
  >();
  function put(key: string, name: string | null, row: string, column: string, value: string): void {
    const grid = entryOf(grids, key, () => ({
      name,
      columns: new Set<string>(),
      rows: new Map<string, Map<string, string>>(),
    }));
    grid.columns.add(column);
    entryOf(grid.rows, row, () => new Map<string, string>()).set(column, value);
  }

  for (const [label, value] of model) {
    const [, name, leading, last] = INDEXED.exec(label) ?? [];
    if (name === undefined || last === undefined) plain.push([label, value]);
    else if (leading === undefined) entryOf(vectors, name, () => []).push([last, String(value)]);
    else put(name, name, leading, last, String(value));
  }
  for (const [name, cells] of vectors) {
    const indices = `[${cells.map(([index]) => index).join()}]`;
    for (const [index, value] of cells) put(indices, null, index, name, value);
  }
  return {
    plain,
    tables: [...grids.values()].map((grid) => ({ ...grid, columns: [...grid.columns] })),
  };
}
