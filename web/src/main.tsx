import { render } from "preact";
import { App } from "./app/App";
import { onPageKey } from "./app/keys";
import { openAddress } from "./app/opening";
import { isEmbedded } from "./links/link";
import { storeSiteWhenQuiet } from "./offline/whenQuiet";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/shell.css";
import "./styles/source.css";
import "./answer/answer.css";
import "./answer/overview.css";
import "./chart/chart.css";
import "./styles/phone.css";
import { save } from "./work/workspace";

async function followAddress(): Promise<void> {
  // Drawing comes second, so that nobody types into an editor that is about to be replaced.
  await openAddress();
  render(<App embedded={isEmbedded(location.hash)} />, document.body);
}

addEventListener("hashchange", () => void followAddress());
addEventListener("keydown", onPageKey);
// Phones end a hidden page without unloading it.
document.addEventListener("visibilitychange", () => save());
addEventListener("beforeunload", (event) => {
  if (!save()) event.preventDefault();
});

void followAddress().then(storeSiteWhenQuiet);
