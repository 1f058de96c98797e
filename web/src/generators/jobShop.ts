import { type Generator, list } from "./generator";

/** Sebastiani and Tomasi's family, in hundredths: each time is uniform in 1..100. */
export const jobShop: Generator<"jobs" | "stages"> = {
  id: "job-shop",
  title: "Zero-wait job shop",
  sizes: {
    jobs: { label: "Jobs", least: 2, most: 30, usual: 7 },
    stages: { label: "Stages", least: 1, most: 20, usual: 8 },
  },
  write({ jobs, stages }, roll) {
    const job = (): number[] => Array.from({ length: stages }, () => roll(100));
    const rows = Array.from({ length: jobs }, () => list(job(), 2));
    return `# Each job passes through the stages in order and
# without waiting. Finish them all soonest. Job i
# takes time[i, s] at stage s; 0 would skip it.
param jobs = ${jobs}
param stages = ${stages}
param time = [
  ${rows.join(",\n  ")}]
real makespan, start[1..jobs] >= 0

# When job i reaches stage s.
param at = [[start[i] + sum(time[i, k] for k in 1..s-1)
             for s in 1..stages+1] for i in 1..jobs]

for i in 1..jobs: at[i, stages+1] <= makespan

# One job leaves a stage before the other arrives.
for s in 1..stages, i in 1..jobs, j in i+1..jobs if
    time[i, s] > 0 and time[j, s] > 0:
  at[i, s+1] <= at[j, s] or at[j, s+1] <= at[i, s]

minimize makespan

for i in 1..jobs, s in 1..stages if time[i, s] > 0:
  draw box(at[i, s], s, time[i, s], 0.8),
    label i color i row "stage" s
`;
  },
};
