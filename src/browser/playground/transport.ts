import { createTransport, type SubscriptionClient, type Transport } from "@graphiql/toolkit";
import { CloseCode, createClient } from "graphql-ws";
import { fetchWithToken, type Variables } from "../api.ts";
import { LoginRequired } from "../oauth.ts";
import { tokens } from "../session.ts";

const ENDPOINT = "/api/graphql";

const socket = createClient({
  url: location.origin.replace("http", "ws") + ENDPOINT,
  // Asked again for each connection, so a socket that closed with its token's expiry comes back with a new one.
  connectionParams: async () => ({ Authorization: `Bearer ${await tokens.current()}` }),
  on: { closed: (event) => event instanceof CloseEvent && event.code === CloseCode.Forbidden && tokens.forget() },
});

const subscriptionClient: SubscriptionClient = {
  iterate(request) {
    const results = socket.iterate<Variables, Variables>(request);
    const next: typeof results.next = () =>
      tokens
        .current()
        .then(() => results.next())
        .catch(explain);
    return { ...results, next };
  },
};

/** GraphiQL shows only an Error well, and would print its stack. */
function explain(failure: unknown): never {
  throw Object.assign(new Error(causeOf(failure)), { stack: undefined });
}

/** graphql-ws fails with the socket's event, or with the server's errors. */
function causeOf(failure: unknown): string {
  if (failure instanceof CloseEvent) return `The connection has ended. ${failure.reason}`.trim();
  if (failure instanceof Event) return "The connection has failed.";
  return ([failure].flat() as Error[]).map(({ message }) => message).join("\n");
}

/** A token that the user typed in wins. Without any, the schema can still be read. */
const fetchAsUser: typeof fetch = async (url, init) => {
  if (new Headers(init?.headers).has("Authorization")) return fetch(url, init);
  return fetchWithToken(tokens, url, init).catch((error: unknown) => {
    if (error instanceof LoginRequired) return fetch(url, init);
    throw error;
  });
};

export const transport: Transport = createTransport({
  url: ENDPOINT,
  fetch: fetchAsUser,
  subscriptionClient,
  supportedMethods: ["POST"],
  enableIncrementalDelivery: false,
});
