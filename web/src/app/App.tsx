import type { JSX } from "preact";
import { AnswerView } from "../answer/AnswerView";
import { Overview } from "../answer/Overview";
import { isComparing } from "../compare/comparing";
import { learn, learning } from "../course/learning";
import { practice } from "../practice/practice";
import { replay } from "../stepper/stepping";
import { Icon } from "../ui/Icon";
import { lazy } from "../ui/lazy";
import { notice } from "../ui/notice";
import { opened, problem } from "../work/workspace";
import { Bar } from "./Bar";
import { Dialogs } from "./Dialogs";
import { FileDrop } from "./FileDrop";
import { isGreeting } from "./opening";
import { Source } from "./Source";

const Stepper = lazy("The stepper", async () => (await import("../stepper/Stepper")).Stepper);
const Comparison = lazy(
  "The comparison",
  async () => (await import("../compare/Comparison")).Comparison,
  () => (isComparing.value = false),
);
const TaskView = lazy("The link's note", async () => (await import("../task/TaskView")).TaskView);
const PracticeView = lazy(
  "Practice",
  async () => (await import("../practice/PracticeView")).PracticeView,
);
const Course = lazy(
  "The course",
  async () => (await import("../course/Pane")).Pane,
  () => learn(null),
);

function Stage(): JSX.Element {
  const solving = isComparing.value ? <Comparison /> : <Overview />;
  return <div class="stage">{replay.value ? <Stepper replay={replay.value} /> : solving}</div>;
}

function Notice(): JSX.Element | null {
  if (!notice.value) return null;
  return (
    <div class="notice" role="alert">
      {notice.value}
      <button class="button quiet" aria-label="Dismiss" onClick={() => (notice.value = null)}>
        <Icon name="close" />
      </button>
    </div>
  );
}

function Banners(): JSX.Element {
  return (
    <div class="banners">
      <Notice />
      {isGreeting.value && (
        <p class="greeting on-phone">
          An exact solver for logic and linear optimisation that shows its work. Edit this example,
          or press New.
        </p>
      )}
      {problem.value.task && <TaskView key={`task ${opened.value}`} task={problem.value.task} />}
      {practice.value && <PracticeView key={opened.value} {...practice.value} />}
    </div>
  );
}

export function App({ embedded }: { embedded: boolean }): JSX.Element {
  return (
    <div class={`shell ${embedded ? "embedded" : ""} ${replay.value ? "stepping" : ""}`}>
      <Bar embedded={embedded} />
      <Banners />
      <main class="page">
        {learning.value && <Course />}
        <Source />
        <AnswerView />
        <Stage />
      </main>
      <Dialogs />
      <FileDrop />
    </div>
  );
}
