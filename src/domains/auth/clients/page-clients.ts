import type { Config } from "../../../platform/config.ts";
import type { Context } from "../../../platform/context.ts";
import type { Client } from "../tables.ts";
import { selectClient } from "./find-clients.ts";

/** The device page's client is off whenever the page is. */
export function isSwitchedOff({ devicePage }: Config, clientId: string): boolean {
  return clientId === "device" && !devicePage;
}

/** The client that sent a browser here. One of page-clients.sql returns only to its own page, on this very origin. */
export async function findBrowserClient(
  { db, config, invocation }: Context,
  clientId: string,
  requestedUri: string | undefined,
): Promise<Client | undefined> {
  const [client] = await db.read(selectClient(clientId));
  if (!client?.redirectUri?.startsWith("/")) return client;

  // Other clients may use any port on loopback. Here, another port would be another program.
  const redirectUri = invocation.origin + client.redirectUri;
  return redirectUri === requestedUri && !isSwitchedOff(config, clientId) ? { ...client, redirectUri } : undefined;
}
