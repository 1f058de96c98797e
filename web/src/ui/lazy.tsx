import { signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { notify } from "./notice";

/** Waits for a part of the page. If it does not come, throws an error that is fit to show. */
export function fetched<T>(what: string, loading: Promise<T>): Promise<T> {
  return loading.catch((cause) => {
    throw new Error(`${what} could not be loaded. Check the connection and reload the page.`, {
      cause,
    });
  });
}

/**
 * A component that is fetched when it is first drawn, as the first answer does not need it.
 * `what` names it in the notice of a failure, after which `giveUp` is called.
 */
export function lazy<P extends object>(
  what: string,
  load: () => Promise<FunctionComponent<P>>,
  giveUp?: () => void,
): FunctionComponent<P> {
  const loaded = signal<FunctionComponent<P> | null>(null);
  return function Lazy(props) {
    useLayoutEffect(() => {
      if (loaded.peek()) return;
      fetched(what, load()).then(
        (component) => (loaded.value = component),
        (error: Error) => {
          notify(error.message);
          giveUp?.();
        },
      );
    }, []);
    const Loaded = loaded.value;
    return Loaded && <Loaded {...props} />;
  };
}
