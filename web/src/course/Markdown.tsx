// Draws the tokens of a lesson. HTML in it stays text.
import type { MarkedToken, Token, Tokens } from "marked";
import type { ComponentChildren, JSX } from "preact";
import { problem } from "../work/workspace";
import { TaskCard } from "./TaskCard";
import type { Lesson, Pointer, Scene } from "./lesson";
import { followed, showPointer, showProblem } from "./showing";
import { report, reveal } from "./sight";

/** The part of the page that each kind of pointer is about. */
const PARTS = {
  step: ".stepper",
  count: ".stepper",
  solve: ".verdict",
  prices: ".sensitivity:has(table)",
};

interface PointerProps {
  pointer: Pointer;
  lesson: Lesson;
  children: ComponentChildren;
}

/** A link, because a button cannot break across lines. */
function PointerLink({ pointer, lesson, children }: PointerProps): JSX.Element {
  return (
    <a
      class="pointer"
      href={`#lesson=${lesson.id}`}
      aria-current={followed.value === pointer}
      onClick={(event) => {
        const link = event.currentTarget;
        event.preventDefault();
        report(showPointer(pointer).then(() => reveal(PARTS[pointer.kind], link)));
      }}
    >
      {children}
    </a>
  );
}

function ProblemButton({ scene }: { scene: Scene }): JSX.Element {
  const { name, text } = scene.problem;
  return (
    <button
      class="lesson-problem"
      onClick={({ currentTarget }) => {
        showProblem(scene);
        reveal(".source", currentTarget);
      }}
    >
      <code>{name}</code>
      <span class="note">{problem.value.text === text ? "is in the editor" : "Open"}</span>
    </button>
  );
}

function Table({ table, lesson }: { table: Tokens.Table; lesson: Lesson }): JSX.Element {
  const row = (cells: Tokens.TableCell[], Cell: "th" | "td"): JSX.Element => (
    <tr>
      {cells.map(({ tokens }) => (
        <Cell>
          <Markdown tokens={tokens} lesson={lesson} />
        </Cell>
      ))}
    </tr>
  );
  return (
    <table>
      <thead>{row(table.header, "th")}</thead>
      <tbody>{table.rows.map((cells) => row(cells, "td"))}</tbody>
    </table>
  );
}

function draw(token: MarkedToken, lesson: Lesson): ComponentChildren {
  const inner = "tokens" in token && token.tokens && (
    <Markdown tokens={token.tokens} lesson={lesson} />
  );
  const scene = lesson.scenes.get(token);
  const pointer = lesson.pointers.get(token);
  const task = lesson.tasks.get(token);
  if (scene) return <ProblemButton scene={scene} />;
  if (pointer) return <PointerLink {...{ pointer, lesson }}>{inner}</PointerLink>;
  if (task) return <TaskCard task={task} id={lesson.id} />;
  switch (token.type) {
    case "heading":
      return <h3>{inner}</h3>;
    case "paragraph":
      return <p>{inner}</p>;
    case "blockquote":
      return <blockquote>{inner}</blockquote>;
    case "list": {
      const List = token.ordered ? "ol" : "ul";
      return <List>{token.items.map((item) => draw(item, lesson))}</List>;
    }
    case "list_item":
      return <li>{inner}</li>;
    case "table":
      return <Table table={token} lesson={lesson} />;
    case "code":
      return <pre>{token.text}</pre>;
    case "codespan":
      return <code>{token.text}</code>;
    case "strong":
      return <strong>{inner}</strong>;
    case "em":
      return <em>{inner}</em>;
    case "br":
      return <br />;
    case "link":
      return /^(https?:|#)/.test(token.href) ? <a href={token.href}>{inner}</a> : inner;
    default:
      return inner || ("text" in token && token.text);
  }
}

interface Props {
  tokens: readonly Token[];
  lesson: Lesson;
}

export function Markdown({ tokens, lesson }: Props): JSX.Element {
  return <>{tokens.map((token) => draw(token as MarkedToken, lesson))}</>;
}
