import { PromptWorker } from "../solver/PromptWorker";
import { messageOf } from "../ui/notice";
import { type Problem, problemFrom } from "./problem";

/** The solver applies the same limit after inflating. Checking first spares reading a huge file. */
const MAX_FILE_MIB = 64;

const worker = new PromptWorker();

/** Null if another file overtook this one. Throws an error that is fit to show. */
export async function readFile(file: File): Promise<Problem | null> {
  try {
    if (file.size > MAX_FILE_MIB * 2 ** 20)
      throw new Error(`it is larger than the limit of ${MAX_FILE_MIB} MiB`);
    const text = await worker.call("readText", [new Uint8Array(await file.arrayBuffer())]);
    if (text?.includes("\0")) throw new Error("it is not text");
    if (text === null) return null;
    const format = await worker.call("namedFormat", [file.name, text]);
    return problemFrom(text, file.name.replace(/\.gz$/i, ""), format);
  } catch (error) {
    throw new Error(`${file.name} could not be opened: ${messageOf(error)}`, { cause: error });
  }
}

export function download(name: string, text: string | Blob): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}
