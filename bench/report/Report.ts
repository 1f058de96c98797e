import { mkdirSync, writeFileSync } from "node:fs";
import { arch, cpus, loadavg, totalmem, type } from "node:os";
import { join } from "node:path";
import type { Settings } from "../settings";

/** Gathers what is measured, and saves it part by part, so that an interrupted run leaves what it has. */
export class Report {
  readonly versions: string[] = [];
  readonly faults: string[] = [];
  private readonly sections: string[] = [];
  private readonly raw: Record<string, unknown> = {};
  private readonly machine = `${cpus().length} cores of ${cpus()[0]?.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()} on ${arch()}`;
  private readonly load = loadavg()[0] ?? 0;

  constructor(private readonly settings: Settings) {
    mkdirSync(settings.out, { recursive: true });
  }

  add(part: string, results: unknown, ...sections: string[]): void {
    this.raw[part] = results;
    this.sections.push(...sections.filter(Boolean));
    const { machine, load, versions, settings, faults } = this;
    this.save(
      "results.json",
      JSON.stringify({ machine, load, versions, settings, faults, ...this.raw }),
    );
    this.save("report.md", this.markdown());
  }

  save(name: string, content: string): void {
    writeFileSync(join(this.settings.out, name), content);
  }

  markdown(): string {
    const { repeat } = this.settings;
    return `${[
      "# Measurements",
      `${this.machine}, with a load of ${this.load.toFixed(1)} at the start. ${this.versions.join(", ")}. Each time is ${repeat > 1 ? `the median of ${repeat} runs` : "of a single run"}.`,
      ...(this.faults.length > 0
        ? ["**These figures are void: solvers disagreed, or Farkas failed.**"]
        : []),
      ...this.sections,
    ].join("\n\n")}\n`;
  }
}
