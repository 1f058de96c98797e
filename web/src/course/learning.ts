// The little that the page knows of the course before its code is fetched.
import { signal } from "@preact/signals";
import { fetched } from "../ui/lazy";
import { setAddress, withStorage } from "../work/workspace";
import type { Lesson } from "./lesson";

/** In session storage: the lesson beside this tab's draft, which the address no longer names. */
const TAB_LESSON = "farkas.lesson";

/** What the pane shows. Null while it is closed. */
export const learning = signal<Lesson | "contents" | null>(null);

export function learn(what: Lesson | "contents" | null): void {
  const id = typeof what === "object" ? what?.id : undefined;
  learning.value = what;
  withStorage(() => sessionStorage.setItem(TAB_LESSON, id ?? ""));
  if (!id && lessonInAddress() !== undefined) setAddress(what ? "lesson=" : "");
}

function lessonInAddress(): string | undefined {
  return /[#&]lesson=([\w-]*)/.exec(location.hash)?.[1];
}

/** Opens the lesson that the address names, and says whether it names one. */
export async function followLessonLink(): Promise<boolean> {
  const linked = lessonInAddress();
  const isReload = !location.hash && !learning.value;
  const id = linked ?? (isReload && withStorage(() => sessionStorage.getItem(TAB_LESSON)));
  if (id) {
    const { openLesson, resumeLesson } = await fetched("The lesson", import("./showing"));
    await (linked ? openLesson(id) : resumeLesson(id));
  } else if (linked === "") learn("contents");
  return linked !== undefined;
}
