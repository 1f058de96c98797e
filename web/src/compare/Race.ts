import { computed, signal } from "@preact/signals";
import type { Progress } from "#wasm";
import { type Ending, type Run, advance, startRun } from "../answer/run";
import type { Lineup } from "../links/lineup";
import type { SolverWorker } from "../solver/SolverWorker";
import { messageOf } from "../ui/notice";
import type { Problem, Settings } from "../work/problem";

/** Drawing takes its time from the runs, so it is rare. */
const REDRAW_MS = 200;

export type Lane = Pick<SolverWorker, "call" | "stop">;

export interface Entrant {
  readonly settings: Settings;
  /** Null while it waits for a lane. */
  readonly run: Run | null;
  readonly isOutOfTime: boolean;
}

/** Runs a problem under each row of a line-up. A lane takes one row at a time. */
export class Race {
  readonly entrants = signal<readonly Entrant[]>([]);
  private readonly busyLanes = signal(0);
  readonly isRunning = computed(() => this.busyLanes.value > 0);
  private next = 0;
  private isStopped = false;

  constructor(
    readonly problem: Problem,
    readonly lineup: Lineup,
    private readonly lanes: readonly Lane[],
  ) {
    this.entrants.value = lineup.rows.map((settings) => ({
      settings,
      run: null,
      isOutOfTime: false,
    }));
  }

  async start(): Promise<void> {
    await Promise.all(this.lanes.map((lane) => this.serve(lane)));
  }

  stop(): void {
    if (this.isStopped) return;
    this.isStopped = true;
    for (const lane of this.lanes) lane.stop();
  }

  private async serve(lane: Lane): Promise<void> {
    this.busyLanes.value = this.busyLanes.peek() + 1;
    while (!this.isStopped && this.next < this.lineup.rows.length)
      await this.enter(lane, this.next++);
    this.busyLanes.value = this.busyLanes.peek() - 1;
  }

  private async enter(lane: Lane, index: number): Promise<void> {
    const settings = this.lineup.rows[index] ?? {};
    let run = startRun({ ...this.problem, options: { ...this.problem.options, ...settings } });
    let isOutOfTime = false;
    const unread: Progress[] = [];
    const show = (ending: Ending | null): void => {
      run = { ...advance(run, unread.splice(0)), ending };
      this.entrants.value = this.entrants
        .peek()
        .map((entrant, position) =>
          position === index ? { settings, run, isOutOfTime } : entrant,
        );
    };
    const redraw = setInterval(() => show(null), REDRAW_MS);
    let limit: ReturnType<typeof setTimeout> | undefined;
    try {
      // Starting a worker does not count against the limit.
      if (!(await lane.call("options", [])) || this.isStopped) return show({ kind: "stopped" });
      limit = setTimeout(() => {
        isOutOfTime = true;
        lane.stop();
      }, 1000 * this.lineup.seconds);
      const result = await lane.call("solve", [run.problem], (progress) => unread.push(progress));
      show(
        result?.error
          ? { kind: "fault", fault: result.error }
          : { kind: result ? "finished" : "stopped" },
      );
    } catch (error) {
      show({ kind: "failure", message: messageOf(error) });
    } finally {
      clearInterval(redraw);
      clearTimeout(limit);
    }
  }
}
