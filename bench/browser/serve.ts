import { type RequestListener, createServer } from "node:http";
import type { AddressInfo } from "node:net";

/** Serves on a free port of this machine for as long as `use` takes. */
export async function serving<T>(
  listener: RequestListener,
  use: (url: string) => Promise<T>,
): Promise<T> {
  const server = createServer(listener);
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  try {
    return await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
