// Serves dist/ gzipped over a simulated line. The browser's own throttle would miss its workers.
import { readFileSync, readdirSync, statSync } from "node:fs";
import type { RequestListener, ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";

const CHUNK_BYTES = 16_384;
const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

export interface Line {
  readonly megabits: number;
  /** Milliseconds before each response begins. */
  readonly latency: number;
}

export interface Download {
  readonly path: string;
  readonly bytes: number;
  /** When it was requested, as `Date.now()`. */
  readonly at: number;
}

export class Host {
  readonly downloads: Download[] = [];
  /** When the line, which all responses share, has sent what is queued on it. */
  private freeAt = 0;
  private readonly files = new Map(
    readdirSync("dist", { recursive: true, encoding: "utf8" })
      .filter((path) => statSync(join("dist", path)).isFile())
      .map((path) => [`/${path}`, gzipSync(readFileSync(join("dist", path)))]),
  );

  constructor(private readonly line?: Line) {}

  readonly listener: RequestListener = ({ url = "/" }, response) => {
    const path = url === "/" ? "/index.html" : url;
    const body = this.files.get(path);
    if (!body) return void response.writeHead(404).end();
    this.downloads.push({ path, bytes: body.length, at: Date.now() });
    response.writeHead(200, {
      "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
      "Content-Encoding": "gzip",
      "Content-Length": body.length,
      // As GitHub Pages does.
      "Cache-Control": "max-age=600",
    });
    if (this.line) void this.trickle(body, response, this.line);
    else response.end(body);
  };

  private async trickle(
    body: Buffer,
    response: ServerResponse,
    { megabits, latency }: Line,
  ): Promise<void> {
    await sleep(latency);
    const readyAt = performance.now();
    for (let sent = 0; sent < body.length && !response.destroyed; sent += CHUNK_BYTES) {
      const chunk = body.subarray(sent, sent + CHUNK_BYTES);
      // Counting from when the response was ready keeps late timers from slowing the line.
      this.freeAt = Math.max(this.freeAt, readyAt) + (8 * chunk.length) / (1000 * megabits);
      await sleep(Math.max(0, this.freeAt - performance.now()));
      response.write(chunk);
    }
    response.end();
  }
}
