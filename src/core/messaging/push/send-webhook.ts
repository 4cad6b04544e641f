import { createHmac } from "node:crypto";
import type { Config } from "../../../platform/config.ts";
import type { Context } from "../../../platform/context.ts";
import { type OutgoingMessage, outcomeOf, type SendOutcome } from "../sender.ts";
import { postPushMessage } from "./post-message.ts";

const ENCODED_SECRET_PREFIX = "whsec_";

/** Posts a push message to the operator's webhook. The signature follows the Standard Webhooks specification. */
export async function sendWebhook(
  ctx: Context,
  message: OutgoingMessage,
  { url, secret }: NonNullable<Config["pushWebhook"]>,
): Promise<SendOutcome> {
  const { customerId, body: text, expiresAt } = message;
  const id = `msg_${message.id}`;
  const timestamp = String(Math.floor(Date.now() / 1000));
  const body = JSON.stringify({ type: "push.notice", data: { customerId, body: text, expiresAt } });
  const signature = createHmac("sha256", keyOf(secret)).update(`${id}.${timestamp}.${body}`).digest("base64");

  const headers = {
    "Content-Type": "application/json",
    "Webhook-Id": id,
    "Webhook-Timestamp": timestamp,
    "Webhook-Signature": `v1,${signature}`,
  };
  return outcomeOf(await postPushMessage(ctx, message, url, { headers, body }));
}

function keyOf(secret: string): Buffer {
  return secret.startsWith(ENCODED_SECRET_PREFIX)
    ? Buffer.from(secret.slice(ENCODED_SECRET_PREFIX.length), "base64")
    : Buffer.from(secret);
}
