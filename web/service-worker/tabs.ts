// Which version each open tab runs. It is stored, since a tab outlives the worker that served it.
import { scope } from "./versions";

declare const self: ServiceWorkerGlobalScope;

const cacheName = `farkas ${scope} tabs`;
const KEY = `${scope}?tab=`;

export async function remember(tab: string, version: string): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.put(KEY + tab, new Response(version));
}

export async function versionOf(tab: string): Promise<string | undefined> {
  return (await caches.match(KEY + tab, { cacheName }))?.text();
}

/** Also forgets the tabs that have closed. */
export async function versionsInUse(): Promise<string[]> {
  const cache = await caches.open(cacheName);
  const versions = (await cache.keys()).map(async ({ url }) => {
    const tab = url.slice(KEY.length);
    if (await self.clients.get(tab)) return (await versionOf(tab)) ?? [];
    await cache.delete(url);
    return [];
  });
  return (await Promise.all(versions)).flat();
}
