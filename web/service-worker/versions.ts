// Each version of the site has a cache of its own, which holds only files that match their hashes.
declare const self: ServiceWorkerGlobalScope;
/** Written by the build: the SHA-256 of every file, by path, and a name for them all. */
declare const BUILD: { version: string; hashes: Record<string, string> };

export const { version, hashes } = BUILD;
export const { scope } = self.registration;

/** Caches belong to the whole origin, which other deployments may share. */
const PREFIX = `farkas ${scope} version `;
const DOWNLOADS_AT_ONCE = 4;

export function stored(url: string, of: string): Promise<Response | undefined> {
  return caches.match(url, { cacheName: PREFIX + of });
}

/** Fetches what this version's cache lacks. Rejects if the host has a file missing or different. */
export async function complete(): Promise<void> {
  const cache = await caches.open(PREFIX + version);
  const present = new Set((await cache.keys()).map(({ url }) => url));
  const files = Object.entries(hashes).values();
  const work = async (): Promise<void> => {
    for (const [path, hash] of files) {
      const url = new URL(path, scope).href;
      if (!present.has(url)) await cache.put(url, await obtain(url, hash));
    }
  };
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
}

export async function dropAllBut(wanted: readonly string[]): Promise<void> {
  for (const name of await caches.keys()) {
    // The cache of a version that is on its way looks as unwanted as an old one.
    if (self.registration.installing ?? self.registration.waiting) return;
    if (name.startsWith(PREFIX) && !wanted.includes(name.slice(PREFIX.length)))
      await caches.delete(name);
  }
}

/** From the cheapest place that has it right: an older version, the browser's cache, the host. */
async function obtain(url: string, hash: string): Promise<Response> {
  for (const source of [
    () => caches.match(url),
    () => fetch(url, { cache: "force-cache", priority: "low" }),
    () => fetch(url, { cache: "reload", priority: "low" }),
  ]) {
    const response = await source();
    if (!response?.ok) continue;
    const bytes = await response.arrayBuffer();
    if ((await sha256(bytes)) !== hash) continue;
    // A new response forgets any redirect, which a navigation would refuse.
    const headers = new Headers(response.headers);
    for (const name of ["Content-Encoding", "Content-Length", "Vary"]) headers.delete(name);
    return new Response(bytes, { headers });
  }
  throw new Error(`${url} is missing, or belongs to another version.`);
}

async function sha256(bytes: ArrayBuffer): Promise<string> {
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest("SHA-256", bytes))));
}
