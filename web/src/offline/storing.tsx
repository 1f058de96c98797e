// The page's side of web/service-worker.
import { render } from "preact";
import { UpdateOffer, isOffered } from "./UpdateOffer";

export async function storeSite(): Promise<void> {
  const { serviceWorker } = navigator;
  const version = document.querySelector<HTMLMetaElement>("meta[name=version]")?.content;
  const registration = await serviceWorker.register("service-worker.js");
  render(<UpdateOffer />, document.body.appendChild(document.createElement("div")));

  serviceWorker.onmessage = ({ data: latest }) => {
    isOffered.value = latest !== version;
    document.documentElement.dataset.stored = String(latest);
  };
  // Not the controller, which may belong to a deployment in a folder above this one.
  const greet = (): void => registration.active?.postMessage(version);
  serviceWorker.oncontrollerchange = greet;
  if (serviceWorker.controller) greet();

  // The browser looks for a new version only when a page loads, and a tab can stay open for weeks.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration.update().catch(() => undefined);
  });
}
