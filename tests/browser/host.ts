// A folder outside the checkout, served plainly, to which a test copies versions of the site.
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import sirv from "sirv";
import { addServiceWorker } from "../../scripts/lib/offline.js";

export class Host {
  readonly folder = mkdtempSync(join(tmpdir(), "farkas-host-"));
  readonly requests: string[] = [];
  isReachable = true;
  url = "";

  private readonly files = sirv(this.folder, { dev: true });
  private readonly server = createServer((request, response) => {
    if (!this.isReachable) return request.socket.destroy();
    this.requests.push(request.url ?? "");
    // As GitHub Pages does, which leaves stale files in the browser's cache after a deployment.
    response.setHeader("Cache-Control", "max-age=600");
    this.files(request, response);
  });

  /** A fixture. */
  static async during(use: (host: Host) => Promise<void>) {
    const host = new Host();
    await new Promise<void>((listening) => host.server.listen(0, "127.0.0.1", listening));
    host.url = `http://127.0.0.1:${(host.server.address() as AddressInfo).port}/`;
    await use(host);
    host.server.close();
    host.server.closeAllConnections();
    rmSync(host.folder, { recursive: true });
  }

  /** Puts a copy of dist/ in place of what was there. */
  deploy(path: string) {
    rmSync(join(this.folder, path), { recursive: true, force: true });
    cpSync("dist", join(this.folder, path), { recursive: true });
  }

  /** A later version: every script has another name, and the brewery earns twice as much. */
  async deployNext(path: string) {
    this.deploy(path);
    const site = join(this.folder, path);
    const scripts = readdirSync(join(site, "assets")).filter((name) => name.endsWith(".js"));
    const renamed = (text: string) =>
      scripts.reduce((text, name) => text.replaceAll(name, `next-${name}`), text);
    const rewrite = (file: string, change: (text: string) => string) => {
      const text = readFileSync(join(site, file), "utf8");
      rmSync(join(site, file));
      writeFileSync(join(site, renamed(file)), change(text));
    };
    for (const name of scripts) rewrite(`assets/${name}`, renamed);
    rewrite("index.html", renamed);
    rewrite("examples/brewery.fk", (text) => text.replace("13 ale + 23 beer", "26 ale + 46 beer"));
    await addServiceWorker(site);
  }
}
