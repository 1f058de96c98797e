// A drawing goes wherever the rows of its model go, so the page never pairs it with another model.
import type { Drawing, ModelRows } from "#wasm";

const drawings = new WeakMap<ModelRows, Drawing>();

export function keepDrawing(news: { rows: ModelRows | null; drawing: Drawing | null }): void {
  if (news.rows && news.drawing) drawings.set(news.rows, news.drawing);
}

export function drawingOf(model: ModelRows | null): Drawing | undefined {
  return model ? drawings.get(model) : undefined;
}
