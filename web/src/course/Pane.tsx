import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "../ui/Icon";
import { Contents, LessonLink } from "./Contents";
import { Markdown } from "./Markdown";
import { contents, fetchContents } from "./course";
import "./course.css";
import { learn, learning } from "./learning";
import type { Lesson } from "./lesson";
import "./lesson.css";
import { usePlace } from "./place";
import { report } from "./sight";

function LessonView({ lesson }: { lesson: Lesson }): JSX.Element {
  const next = contents.value[contents.value.findIndex(({ id }) => id === lesson.id) + 1];
  return (
    <article class="lesson">
      <h2>{lesson.title}</h2>
      <Markdown tokens={lesson.body} lesson={lesson} />
      {next && (
        <LessonLink id={next.id} class="lesson-next">
          Next: {next.title} <Icon name="next" />
        </LessonLink>
      )}
    </article>
  );
}

export function Pane(): JSX.Element {
  const lesson = learning.value === "contents" ? null : learning.value;
  const [isFolded, setFolded] = useState(false);
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => report(fetchContents()), []);
  usePlace(body, lesson?.id);
  // The link that led here is gone, and the keyboard must not lose its place.
  useLayoutEffect(() => {
    setFolded(false);
    body.current?.focus({ preventScroll: true });
  }, [lesson]);
  const number = contents.value.findIndex(({ id }) => id === lesson?.id) + 1;
  return (
    <section
      class={`course ${lesson ? "reading" : ""} ${isFolded ? "folded" : ""}`}
      aria-label="Course"
      data-testid="course"
    >
      <header>
        {lesson && (
          <button class="button quiet" onClick={() => learn("contents")}>
            <Icon name="back" /> All lessons
          </button>
        )}
        <span class="note">{lesson && `Lesson ${number} of ${contents.value.length}`}</span>
        {lesson && (
          <button
            class="button quiet course-fold"
            aria-expanded={!isFolded}
            onClick={() => setFolded(!isFolded)}
          >
            {isFolded ? "Unfold" : "Fold"}
          </button>
        )}
        <button class="button quiet" aria-label="Close the course" onClick={() => learn(null)}>
          <Icon name="close" />
        </button>
      </header>
      <div class="course-body" key={lesson?.id} ref={body} tabIndex={-1}>
        {lesson ? <LessonView lesson={lesson} /> : <Contents />}
      </div>
    </section>
  );
}
