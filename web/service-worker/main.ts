// Serves the site without a network. A version takes over once all its files are stored, but only
// for pages opened from then on: a tab keeps the files of the version that it began with.
import { remember, versionOf, versionsInUse } from "./tabs";
import { complete, dropAllBut, scope, stored, version } from "./versions";

declare const self: ServiceWorkerGlobalScope;

const PAGE = `${scope}index.html`;
/** The names here hold a hash of the content, so any version's copy serves a tab's workers. */
const ASSETS = `${scope}assets/`;

self.addEventListener("install", (event) => {
  event.waitUntil(complete().then(() => self.skipWaiting()));
});

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

// A tab says which version it runs, and hears which one a reload would give it.
self.addEventListener("message", (event) => {
  const { source } = event;
  if (source instanceof Client) event.waitUntil(greet(source, String(event.data)));
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const url = request.url.replace(/[?#].*/, "");
  if (request.method !== "GET" || !url.startsWith(scope)) return;
  const isNavigation = request.mode === "navigate";
  if (isNavigation && url !== scope && url !== PAGE) return;
  const found = isNavigation ? pageFor(event.resultingClientId) : fileFor(event.clientId, url);
  // Storage can fail or be emptied at any time, and the site must then work as it does without it.
  event.respondWith(found.catch(() => undefined).then((response) => response ?? fetch(request)));
});

async function pageFor(tab: string): Promise<Response | undefined> {
  const page = await stored(PAGE, version);
  // A full disk is no reason to withhold the page.
  if (page) await remember(tab, version).catch(() => undefined);
  return page;
}

async function fileFor(tab: string, url: string): Promise<Response | undefined> {
  const own = await stored(url, (await versionOf(tab)) ?? version);
  return own ?? (url.startsWith(ASSETS) ? caches.match(url) : undefined);
}

async function greet(tab: Client, running: string): Promise<void> {
  await remember(tab.id, running);
  await dropAllBut([version, ...(await versionsInUse())]);
  // Another site of this origin may have emptied the caches.
  await complete();
  tab.postMessage(version);
}
