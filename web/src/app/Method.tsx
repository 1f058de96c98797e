import type { JSX } from "preact";
import { Icon } from "../ui/Icon";
import { Popover } from "../ui/Popover";
import { problem } from "../work/workspace";
import { setOption, useOptionTable } from "./options";

const AUTOMATIC = "auto";

/** Words for the values of the option `engine`. One that is missing here goes by its own name. */
const WORDS: Partial<Record<string, { title: string; note: string }>> = {
  auto: { title: "Automatic", note: "Let the solver pick one that fits the problem" },
  cdcl: { title: "CDCL(T)", note: "Boolean search with theory solvers; takes every problem" },
  simplex: { title: "Simplex", note: "Pivots from corner to corner of a linear program" },
  "branch-and-cut": {
    title: "Branch-and-cut",
    note: "Relaxes, cuts and branches on a mixed-integer program",
  },
  eager: { title: "Eager", note: "Translates equality with functions to propositional logic" },
  intsat: { title: "IntSat", note: "Narrows the bounds of integers; learns cuts from conflicts" },
  benders: { title: "Benders", note: "A master picks integers; linear programs answer with cuts" },
  "fourier-motzkin": {
    title: "Fourier–Motzkin",
    note: "Eliminates variables from a small conjunction over the reals",
  },
};

export const titleOf = (engine: string): string => WORDS[engine]?.title ?? engine;

function Methods({ chosen, close }: { chosen: string; close: () => void }): JSX.Element {
  const engines = useOptionTable()?.find(({ name }) => name === "engine")?.values;
  function choose(engine: string): void {
    close();
    setOption("engine", engine === AUTOMATIC ? "" : engine);
  }
  return (
    <ul class="menu" aria-label="Methods">
      {engines?.map((engine) => (
        <li key={engine}>
          <button class="menu-item" aria-current={engine === chosen} onClick={() => choose(engine)}>
            <span>{titleOf(engine)}</span>
            <span class="note">{WORDS[engine]?.note}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

export function Method(): JSX.Element {
  const chosen = problem.value.options.engine ?? AUTOMATIC;
  const label = (
    <>
      Method: {titleOf(chosen)} <Icon name="down" />
    </>
  );
  return (
    <Popover label={label} align="end" class="roomy" testId="method">
      {(close) => <Methods chosen={chosen} close={close} />}
    </Popover>
  );
}
