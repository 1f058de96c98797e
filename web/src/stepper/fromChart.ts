// From a point of a solve's chart to the same moment in the stepper.
import type { Check, Run } from "../answer/run";
import type { ChartPoint } from "../chart/series";
import { SolverWorker } from "../solver/SolverWorker";
import { messageOf, notify } from "../ui/notice";
import type { Survey } from "./Replay";
import { openReplay } from "./stepping";

const worker = new SolverWorker();

/** The step at which the check with this position reports the point. */
function stepOf(
  point: ChartPoint,
  of: number,
  position: number,
  survey: Survey,
): number | undefined {
  const code = survey.kinds.indexOf("start");
  let start = -1;
  for (let passed = 0; passed <= position; passed++) {
    start = survey.timeline.indexOf(code, start + 1);
    if (start < 0) return undefined;
  }
  return survey.bounds.find(
    ({ step, objective, kind, approximate }) =>
      step >= start && objective === of && kind === point.kind && approximate === point.value,
  )?.step;
}

export async function stepTo(
  point: ChartPoint,
  objective: number,
  check: Check,
  run: Run,
): Promise<void> {
  const table = await worker.call("options", []).catch((error) => notify(messageOf(error)));
  if (!table) return;
  const differing = table.filter((option) => option.default !== option.teaching);
  const defaults = Object.fromEntries(differing.map((option) => [option.name, option.default]));
  const position = check.answer ? run.answered.indexOf(check) : run.answered.length;
  const replay = openReplay(run.problem, { ...defaults, ...run.problem.options });
  if (!(await replay.seek((survey) => stepOf(point, objective, position, survey))))
    notify("The stepper cannot reach that point of the run, so it opens at the start.");
}
