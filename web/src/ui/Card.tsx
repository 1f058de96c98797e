import { type ComponentChildren, type FunctionComponent, type JSX, createContext } from "preact";
import { useContext } from "preact/hooks";

/** A text that a card can be taken away as. */
export interface TextExport {
  /** `LaTeX`, `Markdown`. */
  readonly label: string;
  /** Of the file, without the dot. */
  readonly extension: string;
  readonly text: () => string;
}

export interface CardToolsProps {
  title: string;
  exports: readonly TextExport[];
}

/** The buttons that whatever lays out a card puts in its corner. */
export const CardTools = createContext<FunctionComponent<CardToolsProps> | null>(null);

interface Props {
  title: string;
  /** A quiet remark beside the title. */
  note?: ComponentChildren;
  class?: string;
  testId?: string;
  exports?: readonly TextExport[];
  children: ComponentChildren;
}

export function Card({
  title,
  note,
  class: extra = "",
  testId,
  exports = [],
  children,
}: Props): JSX.Element {
  const Tools = useContext(CardTools);
  return (
    <section class={`card titled ${extra}`} aria-label={title} data-testid={testId}>
      <header>
        <h2>{title}</h2>
        {note && <span class="note">{note}</span>}
        {Tools && <Tools title={title} exports={exports} />}
      </header>
      <div class="card-body" tabIndex={0}>
        {children}
      </div>
    </section>
  );
}
