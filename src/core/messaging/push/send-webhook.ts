import type { Config } from "../../../platform/config.ts";
import type { Context } from "../../../platform/context.ts";
import { signedHeaders } from "../../events/standard-webhooks.ts";
import { type OutgoingMessage, outcomeOf, type SendOutcome } from "../sender.ts";
import { postPushMessage } from "./post-message.ts";

/** Posts a push message to the operator's webhook. The signature follows the Standard Webhooks specification. */
export async function sendWebhook(
  ctx: Context,
  message: OutgoingMessage,
  { url, secret }: NonNullable<Config["pushWebhook"]>,
): Promise<SendOutcome> {
  const { customerId, body: text, expiresAt } = message;
  const body = JSON.stringify({ type: "push.notice", data: { customerId, body: text, expiresAt } });
  const headers = signedHeaders(`msg_${message.id}`, body, [secret]);
  return outcomeOf(await postPushMessage(ctx, message, url, { headers, body }));
}
