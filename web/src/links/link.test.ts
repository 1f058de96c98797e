import { deflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { edited, problemFrom } from "../work/problem";
import { readLink, writeLink } from "./link";

const problem = {
  name: "x.smt2",
  text: "; x ≥ 3\n(check-sat)",
  format: "smt2",
  options: { seed: "7" },
};
/** Links like this one are in people's slides. It must open for ever. */
const VERSION_1 =
  "#v=1&z=LcpBCsIwEEDRq4S_UoiCdSGMV3ET6ohFkhRn0EDpATyIF_MkUnH1Nm-ipKwIbWvZOyKuzRGOoYXP6x32p7Lqr9rfNpZ8TeRS7zkt4__r6EMthkyY6hnhwBx5DPpckutoxJ_Irpu_";
const VERSION_1_EXERCISE =
  "#v=1&z=RY7LCsIwEEV_ZZiVggqNL9C9P2G7CMlIQ5smJGMtlP67SbC4u3PuuTAzDtIS3gCnQ7QscAfINHEmd5igfgtxOcOxHjaqJdXto-Rtll4uWFm0deY8GzfEhGaMRDp3V1xSMxr6FJPJx6zmkEAlUlatM4ry7ImxMx40KaMJqiz-8v8PbBKVsSu6N6PjlTyCs4me0uUDaaO4OD2N1GOzfAE";
const VERSION_1_COMPARISON =
  "#v=1&z=LY1BCsIwEEWvUmalEEXsQqhH0S5iOqXBZqYko62UHMCDeDFP4gTczf__PWYFsgGhgWWfghzBgOAims_VUn3fn6q-0sYN6O67ZGWre88x2EL8eZ7EMyVoVkiInQ4nyAaeHme9sfPCUbEkOEFDj3E04DhMNmJRIs-qXtZsVNc_warEfT96wmKhjW7Q6ubJxhfktnSOqVOrPuT8Aw";
const VERSION_1_ATTACHMENT =
  "#v=1&z=JYw7DsIwDIavEnmOkBhY2lswZzHBERGJXSWmIFW9C3fhYjjq9j-_DRgrwQR6Sk_woPTR4fBWyKlLTaoLVsa-BrA-SatoC36V4kEWzcIdpm33gKoYH5VYR3B8DBWz6u87c2iBr1JxPvvL0GCXNdPbJnTPKs3oXWk52Psf";
const VERSION_1_TASK =
  "#v=1&z=jY4xDsIwDEWvEnlGMMBUFdjYmFm6uMItFqkDiVsiUG_GxsVwYUdstvX-83-AYEdQgM6bM8xAKattkdC77Mq1W1XSYeaO7-SyAU2IHRoivfczCBflIAmKx2hZTGebQIJOxt3rGd0-iGJbVFLWG72FclFvnGehZKprT2mKG3s4oTpOLm_tbhozwoC-J1sHjIy1n5RTgRC5ZUH_-fS7-_Lf7qO1H5hulqYja4gGJ6XLFx3f";
const packed = (json: string) => `#v=1&z=${deflateRawSync(json).toString("base64url")}`;

test("a frozen link of version 1 opens", async () => {
  expect(await readLink(VERSION_1)).toEqual({ source: { problem }, run: false, step: 12 });
});

test("a frozen link with an attachment opens, and is written back", async () => {
  const link = await readLink(VERSION_1_ATTACHMENT);
  const attachments = { "t.csv": "città;n\r\nRoma;1,5\r\n" };
  const attached = {
    name: "t.fk",
    text: 'table t from "t.csv"',
    format: null,
    options: {},
    attachments,
  };
  expect(link.source).toEqual({ problem: attached });
  expect(await readLink(await writeLink(attached, link))).toEqual(link);
});

test("a frozen exercise opens, and is written back", async () => {
  const steering = { choices: ["skip decide 1", "decide x ≥ 3"], ask: ["pivot"], askFrom: 4 };
  const link = await readLink(VERSION_1_EXERCISE);
  expect(link).toMatchObject({ step: 12, exercise: { steering, predict: ["level"] } });
  expect(await readLink(await writeLink(problem, link))).toEqual(link);
});

test("what is not understood in an exercise is left out", async () => {
  const json = '{"text":"","choices":[1,"decide p"],"ask":["dance"],"askFrom":"x","predict":7}';
  const steering = { choices: ["decide p"], ask: [], askFrom: 0 };
  expect((await readLink(packed(json))).exercise).toEqual({ steering, predict: [] });
});

test("a frozen comparison opens, and is written back", async () => {
  const link = await readLink(VERSION_1_COMPARISON);
  const compare = { rows: [{}, { schema: "offline", search: "binary" }], seconds: 30 };
  expect(link).toEqual({ source: { problem }, run: false, step: null, compare });
  expect(await readLink(await writeLink(problem, link))).toEqual(link);
});

test("a comparison is held to the limits of the page", async () => {
  const read = async (compare: unknown) =>
    (await readLink(packed(JSON.stringify({ text: "", compare })))).compare;
  const huge = await read({ rows: Array(99).fill({ seed: 1 }), seconds: 1e9 });
  expect(huge).toEqual({ rows: Array(12).fill({ seed: "1" }), seconds: 600 });
  expect(await read({ rows: [7, {}], seconds: "x" })).toEqual({ rows: [{}], seconds: 10 });
  expect(await read({ rows: "all" })).toBeUndefined();
});

test("what is written is read back", async () => {
  for (const arrival of [
    { run: true, step: null },
    { run: false, step: 0 },
  ]) {
    expect(await readLink(await writeLink(problem, arrival))).toEqual({
      source: { problem },
      ...arrival,
    });
  }
});

test("parameters override what is packed", async () => {
  expect(await readLink(`${VERSION_1}&step=3&run=1`)).toMatchObject({ run: true, step: 3 });
});

test("a plus in code stays a plus", async () => {
  const { source } = await readLink("#lang=smt2&code=(+%20x%201)");
  expect(source).toMatchObject({ problem: { text: "(+ x 1)", format: "smt2" } });
});

test.each([
  `${VERSION_1}.`,
  `${VERSION_1}%3E),`,
  VERSION_1.replace(/.{40}/g, "$&%0D%0A%3E%20"),
  VERSION_1.replace("&", "&amp;"),
  `#${encodeURIComponent(VERSION_1.slice(1))}`,
])("link %# opens whole after its way through the mail", async (link) => {
  expect(await readLink(link)).toEqual(await readLink(VERSION_1));
});

test("punctuation is no part of an example's name or of a step", async () => {
  expect(await readLink("#example=two-cases).")).toMatchObject({
    source: { example: "two-cases" },
  });
  expect(await readLink("#example=brewery&step=3,")).toMatchObject({ step: 3 });
});

test("a link says that it is damaged wherever it is cut", async () => {
  for (let length = 2; length < VERSION_1.length; length++)
    await expect(readLink(VERSION_1.slice(0, length))).rejects.toThrow(/damaged/);
});

test.each([
  ["#lang=smt2&co", /damaged/],
  ["#code=real%20x%2", /damaged/],
  [VERSION_1.replaceAll("=", "=3D"), /damaged/],
  ["#v=1&z=***", /damaged/],
  [packed('{"text":5}'), /damaged/],
  [VERSION_1.replace("v=1", "v=2"), /newer version/],
  [packed(JSON.stringify({ text: " ".repeat(17 * 2 ** 20) })), /limit is 16 MiB/],
])("bad link %# is refused with its reason", async (link, reason) => {
  await expect(readLink(link)).rejects.toThrow(reason);
});

test("an option that is no plain value is left out", async () => {
  const link = await readLink(packed('{"text":"","options":{"seed":7,"engine":{"toString":0}}}'));
  expect(link.source).toEqual({
    problem: { ...problem, name: "Untitled", text: "", format: null },
  });
});

test("a frozen link with a question opens, and is written back", async () => {
  const task = {
    note: "Für Montag:\n<b>two</b> lines",
    question: "What is x?",
    asks: "value",
    variable: "x",
  } as const;
  const set = { ...problemFrom("real x <= 3\nmaximize x", "t.fk"), task };
  const changed = edited(edited(set, { text: "" }), { text: "real x <= 4\nmaximize x" });
  const link = await readLink(VERSION_1_TASK);
  expect(link.source).toEqual({ problem: changed });
  expect(changed.task?.original?.text).toBe(set.text);
  expect(await readLink(await writeLink(changed, link))).toEqual(link);
});

test("what is not understood in a question is left out", async () => {
  const read = async (task: unknown) =>
    (await readLink(packed(JSON.stringify({ text: "", task })))).source;
  const task = { note: "n", question: "", asks: null, variable: "" };
  expect(await read({ note: "n", question: 7, asks: "colour", original: [] })).toEqual({
    problem: { ...problemFrom(""), task },
  });
  expect(await read({ note: " " })).toEqual({ problem: problemFrom("") });
});

test("a link to practice has a seed or none, and never a doubtful one", async () => {
  expect((await readLink("#practice=cdcl&seed=0.")).source).toEqual({ practice: "cdcl", seed: 0 });
  expect((await readLink("#practice=simplex")).source).toEqual({ practice: "simplex", seed: null });
  for (const seed of ["", "-1", "x", "1234567890"])
    await expect(readLink(`#practice=cdcl&seed=${seed}`)).rejects.toThrow(/damaged/);
});
