// Follows the resident memory of long runs. They run side by side, as their speed is not measured.
import { spawn, spawnSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import type { FamilyName } from "../problems/families";
import { generated } from "../problems/files";
import { type Settings, isChosen } from "../settings";

const SAMPLES = 120;
const HARD: readonly (readonly [engine: string, family: FamilyName, size: number])[] = [
  ["cdcl", "3-sat", 600],
  ["cdcl", "strip-packing", 40],
  ["cdcl", "linear-clauses", 150],
  ["simplex", "diet", 100_000],
  ["branch-and-cut", "set-cover", 500],
  ["intsat", "knapsack", 150],
];

export interface Soak {
  readonly engine: string;
  readonly family: FamilyName;
  readonly size: number;
  readonly samples: readonly (readonly [seconds: number, megabytes: number])[];
  /** Why it ended early, unless with an answer. */
  readonly crash?: string;
}

async function follow(
  settings: Settings,
  engine: string,
  path: string,
): Promise<Pick<Soak, "samples" | "crash">> {
  const child = spawn(settings.farkas, ["--engine", engine, path], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  const samples: [number, number][] = [];
  const started = performance.now();
  for (let seconds = 0; seconds < settings.soak;) {
    await sleep((1000 * settings.soak) / SAMPLES);
    const end = child.signalCode ?? child.exitCode;
    if (end !== null) return end === 0 ? { samples } : { samples, crash: `ended with ${end}` };
    seconds = (performance.now() - started) / 1000;
    const kibibytes = Number(
      spawnSync("ps", ["-o", "rss=", "-p", String(child.pid)], { encoding: "utf8" }).stdout,
    );
    if (kibibytes > 0) samples.push([seconds, (kibibytes * 1024) / 1e6]);
  }
  child.kill();
  return { samples };
}

export function soak(settings: Settings): Promise<Soak[]> {
  const chosen = HARD.filter(([, family]) => isChosen(settings, family)).map(
    ([engine, family, size]) => ({
      engine,
      size,
      ...generated(settings, family, size),
      family,
    }),
  );
  console.error(`Following ${chosen.length} runs for ${settings.soak} s`);
  return Promise.all(
    chosen.map(async ({ path, ...run }) => ({
      ...run,
      ...(await follow(settings, run.engine, path)),
    })),
  );
}
