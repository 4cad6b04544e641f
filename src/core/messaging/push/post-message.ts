import type { Context } from "../../../platform/context.ts";
import { log } from "../../../platform/log.ts";
import type { OutgoingMessage } from "../sender.ts";

const TIMEOUT_MS = 8_000;

/** Posts a push message to a URL. It follows no redirect, since that could lead away from the checked address. */
export async function postPushMessage(
  { invocation }: Context,
  message: OutgoingMessage,
  url: string,
  request: Pick<RequestInit, "headers" | "body">,
): Promise<Response> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const response = await fetch(url, { ...request, method: "POST", redirect: "manual", signal });
  await response.body?.cancel();
  if (!response.ok) {
    // Only the host is logged, because the rest of an endpoint's URL is a secret.
    const about = { requestId: invocation.id, messageId: message.id, host: new URL(url).host };
    log("warn", "push-not-accepted", { ...about, status: response.status });
  }
  return response;
}
