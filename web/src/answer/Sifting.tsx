import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ModelRows } from "#wasm";
import { Downloads } from "../chart/controls";
import { numberCells, toCsv } from "../chart/csv";
import { Finder, WORTH_FINDING, isFound } from "../ui/Finder";
import { count } from "../ui/numbers";

/** Named values of one kind, such as `shadow price`. */
export type Lists = Readonly<Record<string, ModelRows>>;

interface Props<L extends Lists> {
  lists: L;
  /** Of the file. */
  stem: string;
  children: (left: L, isSifted: boolean) => JSX.Element;
}

const isZero = (value: unknown): boolean => value === "0" || value === false;
const sizeOf = (lists: Lists): number => Object.values(lists).flat().length;

function tableOf(lists: Lists): string {
  const rows = Object.entries(lists).flatMap(([kind, list]) =>
    list.map(([name, value]) => [kind, name, ...numberCells(String(value))]),
  );
  return toCsv([["kind", "name", "value", "exact"], ...rows]);
}

/** Gives long lists a search, a switch for zeros, and a download, which always has every value. */
export function Sifting<L extends Lists>({ lists, stem, children }: Props<L>): JSX.Element {
  const [sought, seek] = useState("");
  const [hidesZeros, hideZeros] = useState(false);
  const left = useMemo(() => {
    const sift = (rows: ModelRows): ModelRows =>
      rows.filter(([name, value]) => isFound(name, sought) && !(hidesZeros && isZero(value)));
    return Object.fromEntries(Object.entries(lists).map(([kind, rows]) => [kind, sift(rows)])) as L;
  }, [lists, sought, hidesZeros]);
  const [size, kept] = [sizeOf(lists), sizeOf(left)];
  if (size < WORTH_FINDING) return children(lists, false);
  return (
    <>
      <Finder sought={sought} seek={seek}>
        <label class="note">
          <input type="checkbox" checked={hidesZeros} onChange={() => hideZeros(!hidesZeros)} />
          Hide zeros
        </label>
        <Downloads
          stem={stem}
          exports={[{ label: "CSV", extension: "csv", text: () => tableOf(lists) }]}
        />
      </Finder>
      <p class="note" role="status">
        {kept < size && `${count(kept)} of ${count(size)} values`}
      </p>
      {children(left, kept < size)}
    </>
  );
}
