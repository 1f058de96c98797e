// The files to measure: generated ones, or those below the user's folders.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { type Settings, isChosen } from "../settings";
import { FAMILY_NAMES, type FamilyName, familyOf, textOf } from "./families";

const READABLE = /\.(smt2|cnf|wcnf|opb|lp|mps)$/;

export interface Problem {
  readonly family: string;
  readonly path: string;
}

export const nameOf = ({ family, path }: Problem): string => `${family}/${basename(path)}`;

export function generated(settings: Settings, family: FamilyName, size: number, seed = 1): Problem {
  const { format, isDirect, logic } = familyOf(family);
  const folder = join(settings.out, "problems", family);
  const path = join(folder, `size-${size}-seed-${seed}.${format}`);
  const input = textOf(family, size, seed);
  const convert = ["convert", "--format", "fk", "--to", format, "-"];
  const text = isDirect
    ? input
    : execFileSync(settings.farkas, convert, { input, encoding: "utf8", maxBuffer: Infinity });
  mkdirSync(folder, { recursive: true });
  writeFileSync(path, logic ? text.replace(/(?<=\(set-logic )\w+/, logic) : text);
  return { family, path };
}

function below(folder: string): Problem[] {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return paths
    .filter((path) => READABLE.test(path))
    .sort()
    .map((path) => ({
      family: path.includes(sep) ? path.slice(0, path.indexOf(sep)) : basename(folder),
      path: join(folder, path),
    }));
}

export function byFamily<T extends Problem>(problems: readonly T[]): [string, T[]][] {
  const names = [...new Set(problems.map(({ family }) => family))];
  return names.map((name) => [name, problems.filter(({ family }) => family === name)]);
}

export function chosenProblems(settings: Settings): Problem[] {
  if (settings.folders.length > 0)
    return byFamily(settings.folders.flatMap(below))
      .filter(([family]) => isChosen(settings, family))
      .flatMap(([, problems]) => problems.slice(0, settings.files));
  return FAMILY_NAMES.filter((name) => isChosen(settings, name)).flatMap((name) => {
    const { usual, isFixed } = familyOf(name);
    return Array.from({ length: isFixed ? 1 : settings.files }, (_, index) =>
      generated(settings, name, usual, index + 1),
    );
  });
}
