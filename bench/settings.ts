/** What scripts/bench.js has read from its flags, and where it has put the tools. */
export interface Settings {
  readonly folders: readonly string[];
  readonly parts: readonly ("native" | "browser" | "growth" | "page")[];
  /** Beginnings of names. */
  readonly families: readonly string[];
  /** The most of each family. */
  readonly files: number;
  /** In seconds, as are the next two. */
  readonly limit: number;
  readonly growthLimit: number;
  readonly soak: number;
  readonly repeat: number;
  readonly out: string;
  readonly farkas: string;
  readonly chromium: string;
  readonly browserZ3: string;
}

export const isChosen = ({ families }: Settings, family: string): boolean =>
  families.some((beginning) => family.startsWith(beginning));
