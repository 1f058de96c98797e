// The forms of a link. Everything is in the fragment, so nothing reaches a server.
import { MIB, readAtMost } from "./bytes";
import { type Exercise, readExercise, writeExercise } from "./exercise";
import { type Lineup, readLineup } from "./lineup";
import { type Problem, isRecord, problemFrom, readProblem } from "../work/problem";

const VERSION = "1";
const MAX_INFLATED = 16 * MIB;
const DAMAGED =
  "This link is damaged, perhaps cut short on its way, so its problem is not the one shown. Copy the whole link into the address bar, or ask for the file.";
/** The parameters that make sense without a problem. */
const MODIFIERS = ["run", "step", "embed"];

/** What the page does once the problem is open. */
export interface Arrival {
  readonly run: boolean;
  /** The step at which to open the stepper. */
  readonly step: number | null;
  readonly exercise?: Exercise | undefined;
  /** The comparison to run. */
  readonly compare?: Lineup | undefined;
}

/** An exercise that Practice makes. Without a seed, any one. */
export interface Drill {
  readonly practice: string;
  readonly seed: number | null;
}

export interface Link extends Arrival {
  readonly source: { readonly problem: Problem } | { readonly example: string } | Drill | null;
}

export function isEmbedded(fragment: string): boolean {
  return parameters(fragment).get("embed") === "1";
}

/** The fragment that Share writes. */
export async function writeLink(
  problem: Problem,
  { run, step, exercise, compare }: Arrival,
): Promise<string> {
  const view = step !== null ? "steps" : run ? "answer" : "editor";
  const json = new Blob([
    JSON.stringify({ ...problem, view, step, compare, ...(exercise && writeExercise(exercise)) }),
  ]);
  if (json.size > MAX_INFLATED) throw new Error(tooLarge("This problem is too large for a link"));
  const deflated = json.stream().pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  return `#v=${VERSION}&z=${toBase64Url(bytes)}`;
}

/** Reads any form of link. Throws an error that is fit to show. */
export async function readLink(fragment: string): Promise<Link> {
  // Plain text has no end mark, so a cut shows only if it falls inside an escape.
  if (/[#&]code=[^&]*%[\dA-F]?$/.test(fragment)) throw new Error(DAMAGED);
  const given = parameters(fragment);
  const link = await readSource(given);
  const step = given.get("step") ?? "";
  return {
    ...link,
    run: given.has("run") ? given.get("run") === "1" : link.run,
    step: /^\d+$/.test(step) ? Number(step) : link.step,
  };
}

async function readSource(given: Map<string, string>): Promise<Link> {
  const [packed, code, example] = ["z", "code", "example"].map((key) => given.get(key));
  if (packed !== undefined) return unpack(given.get("v") ?? VERSION, packed);
  const idle = { run: false, step: null };
  if (code !== undefined) {
    return {
      ...idle,
      source: { problem: problemFrom(code, undefined, given.get("lang") || null) },
    };
  }
  if (example) return { ...idle, source: { example } };
  const [practice, seed] = [given.get("practice"), given.get("seed")];
  if (practice && /^\d{1,9}$/.test(seed ?? "0"))
    return { ...idle, source: { practice, seed: seed ? Number(seed) : null } };
  if ([...given.keys()].some((key) => !MODIFIERS.includes(key))) throw new Error(DAMAGED);
  return { ...idle, source: null };
}

async function unpack(version: string, packed: string): Promise<Link> {
  if (!/^\d+$/.test(version)) throw new Error(DAMAGED);
  if (version !== VERSION) throw new Error("This link was made by a newer version of Farkas.");
  let data: unknown;
  let inflated: Blob | null;
  try {
    const stream = new Blob([fromBase64Url(packed)]).stream();
    inflated = await readAtMost(
      stream.pipeThrough(new DecompressionStream("deflate-raw")),
      MAX_INFLATED,
    );
    data = inflated && JSON.parse(await inflated.text());
  } catch {
    throw new Error(DAMAGED);
  }
  if (!inflated) throw new Error(tooLarge("This link holds too much"));
  const problem = isRecord(data) && readProblem(data);
  if (!isRecord(data) || !problem) throw new Error(DAMAGED);
  const { step, view } = data;
  const isStep = typeof step === "number" && Number.isInteger(step) && step >= 0;
  return {
    source: { problem },
    run: view === "answer",
    step: isStep ? step : null,
    exercise: readExercise(data),
    compare: readLineup(data.compare),
  };
}

function tooLarge(what: string): string {
  return `${what}: the limit is ${MAX_INFLATED / MIB} MiB.`;
}

function parameters(fragment: string): Map<string, string> {
  const plain = fragment.includes("=")
    ? fragment
    : fragment.replace(/%3D/gi, "=").replace(/%26/g, "&");
  // In a form `+` means a space. In a formula it means plus.
  const query = plain.replace(/^#/, "").replaceAll("&amp;", "&").replaceAll("+", "%2B");
  return new Map(
    [...new URLSearchParams(query)].map(([key, value]) => [
      mended(key),
      key === "code" ? value : mended(value),
    ]),
  );
}

/** Without what mail adds: line breaks, marks of quotation, and the punctuation of a sentence. */
function mended(word: string): string {
  return word.replace(/[^\w-]/g, "");
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
