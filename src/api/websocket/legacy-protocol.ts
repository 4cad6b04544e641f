/** This is the subprotocol of `subscriptions-transport-ws`. The newer protocol's library happens to have this name. */
export const LEGACY_PROTOCOL = "graphql-ws";

interface Message {
  readonly type?: unknown;
  readonly id?: unknown;
  readonly payload?: unknown;
}

const NEWER_TYPES = new Map([
  ["start", "subscribe"],
  ["stop", "complete"],
]);

/**
 * Translates a client's message into the newer protocol. Returns `undefined` for `connection_terminate`.
 * A malformed message is passed on, so that graphql-ws refuses it.
 */
export function fromLegacy(text: string): string | undefined {
  let message: Message;
  try {
    message = { ...JSON.parse(text) };
  } catch {
    return text;
  }
  if (message.type === "connection_terminate") return undefined;
  const id = typeof message.id === "number" ? String(message.id) : message.id;
  return JSON.stringify({ ...message, id, type: NEWER_TYPES.get(String(message.type)) ?? message.type });
}

export function toLegacy(text: string): string {
  const message: Message = JSON.parse(text);
  if (message.type === "next") return JSON.stringify({ ...message, type: "data" });
  if (message.type === "error") return JSON.stringify({ ...message, payload: (message.payload as unknown[])[0] });
  return text;
}

export function legacyConnectionError(message: string): string {
  return JSON.stringify({ type: "connection_error", payload: { message } });
}

export const LEGACY_KEEP_ALIVE = JSON.stringify({ type: "ka" });
