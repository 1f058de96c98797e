import type { ComponentChildren, JSX } from "preact";

/** A text that a card can be taken away as. */
export interface TextExport {
  /** `LaTeX`, `Markdown`. */
  readonly label: string;
  /** Of the file, without the dot. */
  readonly extension: string;
  readonly text: () => string;
}

interface Props {
  title: string;
  /** A quiet remark beside the title. */
  note?: ComponentChildren;
  class?: string;
  testId?: string;
  exports?: readonly TextExport[];
  children: ComponentChildren;
}

export function Card({ title, note, class: extra = "", testId, children }: Props): JSX.Element {
  return (
    <section class={`card titled ${extra}`} aria-label={title} data-testid={testId}>
      <header>
        <h2>{title}</h2>
        {note && <span class="note">{note}</span>}
      </header>
      <div class="card-body" tabIndex={0}>
        {children}
      </div>
    </section>
  );
}
