import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

export interface Server {
  url: string;
  stop(): void;
}

/** Serves a folder's files to this computer alone. Port 0 is any free one. */
export async function serveFolder(folder: string, port = 0, headers: Record<string, string> = {}): Promise<Server> {
  const serve = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    serve(request, response);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = server.address() as AddressInfo;
  return { url: `http://${address.address}:${address.port}/`, stop: () => server.close().closeAllConnections() };
}
