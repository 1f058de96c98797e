import type { ComponentChildren, JSX } from "preact";

interface Props {
  title: string;
  /** A quiet remark beside the title. */
  note?: ComponentChildren;
  class?: string;
  testId?: string;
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
