// A sensitivity report that follows the numbers which the user tries.
import { signal } from "@preact/signals";
import type { Sensitivity } from "#wasm";
import { SolverWorker } from "../solver/SolverWorker";
import { messageOf } from "../ui/notice";
import type { Problem } from "../work/problem";

/** Exact ranges of a real program are slow, and Close ends the wait. */
const SECONDS = 300;
const MOST_LINES = 3000;

export type Part = "rows" | "columns";
/** By position. */
export type Changes = Record<Part, ReadonlyMap<number, string>>;

const NO_CHANGES: Changes = { rows: new Map(), columns: new Map() };

export class Analysis {
  /** For the text as it is. */
  readonly first = signal<Sensitivity | null>(null);
  readonly latest = signal<Sensitivity | null>(null);
  readonly obstacle = signal<string | null>(null);
  readonly changes = signal(NO_CHANGES);
  private readonly worker = new SolverWorker();
  private isBusy = false;

  constructor(
    private readonly problem: Problem,
    private readonly check: number,
  ) {}

  change(part: Part, position: number, number: string): void {
    const changes = this.changes.value;
    this.changes.value = { ...changes, [part]: new Map(changes[part]).set(position, number) };
    void this.catchUp();
  }

  reset(): void {
    this.changes.value = NO_CHANGES;
    [this.latest.value, this.obstacle.value] = [this.first.value, null];
  }

  /** Solves one change at a time, and skips those that came and went meanwhile. */
  async catchUp(): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    const changes = this.changes.value;
    const whatIf = {
      rows: [...changes.rows],
      columns: [...changes.columns],
      basis: this.latest.value?.basis ?? "",
      limit: MOST_LINES,
    };
    const result = await this.worker
      .call("sensitivity", [this.problem, this.check, whatIf, SECONDS])
      .catch((error: unknown) => ({ report: null, obstacle: messageOf(error) }));
    this.isBusy = false;
    const isReset = this.first.value && this.changes.value === NO_CHANGES;
    if (!result || isReset) return;
    this.obstacle.value = result.obstacle ?? null;
    this.latest.value = result.report ?? this.latest.value;
    this.first.value ??= this.latest.value;
    if (this.changes.value !== changes) await this.catchUp();
  }

  close(): void {
    this.worker.close();
  }
}
