// What the gallery holds, and the search through it.
import { GENERATORS } from "../generators";
import type { Generator } from "../generators/generator";
import { DRILLS } from "../practice/drills";
import { BY_TOPIC } from "../work/examples";
import { FORMAT_TITLES, isFormat } from "../work/formats";

export interface Entry {
  readonly kind: "example" | "practice";
  readonly id: string;
  readonly title: string;
  readonly note: string;
  /** The format, if it is not the modelling language. */
  readonly tag: string;
  /** Found by a search, and not shown. */
  readonly keywords: string;
}

export interface Shelf {
  readonly topic: string;
  readonly entries: readonly Entry[];
  readonly generators: readonly Generator[];
}

export const SHELVES: readonly Shelf[] = [
  ...Object.entries(BY_TOPIC).map(([topic, examples]) => ({
    topic,
    entries: examples.map(({ id, file, title, watchFor, options }): Entry => {
      const format = file.slice(file.lastIndexOf(".") + 1);
      const tag = format !== "fk" && isFormat(format) ? FORMAT_TITLES[format] : "";
      return {
        kind: "example",
        id,
        title,
        note: watchFor,
        tag,
        keywords: `${file} ${options?.engine ?? ""}`,
      };
    }),
    generators: [],
  })),
  {
    topic: "Practice",
    entries: Object.entries(DRILLS).map(([id, { title, summary }]) => ({
      kind: "practice",
      id,
      title,
      note: summary,
      tag: "",
      keywords: "exercise",
    })),
    generators: [],
  },
  { topic: "Random problems", entries: [], generators: GENERATORS },
];

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/** What has, for each word of the query, a word that starts with it. Empty shelves are left out. */
export function search(query: string): Shelf[] {
  const wanted = wordsOf(query);
  const fits = (...texts: string[]): boolean => {
    const words = wordsOf(texts.join(" "));
    return wanted.every((start) => words.some((word) => word.startsWith(start)));
  };
  return SHELVES.map(({ topic, entries, generators }) => ({
    topic,
    entries: entries.filter(({ title, note, tag, keywords }) =>
      fits(topic, title, note, tag, keywords),
    ),
    generators: generators.filter(({ title, engine = "" }) =>
      fits(topic, "generate generator", title, engine),
    ),
  })).filter((shelf) => sizeOf(shelf) > 0);
}

export function sizeOf({ entries, generators }: Shelf): number {
  return entries.length + generators.length;
}
