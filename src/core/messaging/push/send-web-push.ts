import { buildPushPayload } from "@block65/webcrypto-web-push";
import { and, eq } from "drizzle-orm";
import type { Context } from "../../../platform/context.ts";
import { orm } from "../../../platform/query.ts";
import { type OutgoingMessage, outcomeOf, type SendOutcome } from "../sender.ts";
import { postPushMessage } from "./post-message.ts";
import { isKnownPushService } from "./push-services.ts";
import { type PushSubscription, pushSubscriptions } from "./tables.ts";
import { findVapidKey } from "./vapid.ts";

const DEFAULT_TTL_SECONDS = 24 * 60 * 60;
// An expired subscription gets 404 in RFC 8030, section 7.3, but most services answer 410.
const GONE = [404, 410];

/** Sends a Web Push message (RFC 8030) to one browser, encrypted (RFC 8291) and signed (RFC 8292). */
export async function sendWebPush(
  ctx: Context,
  message: OutgoingMessage,
  subscription: PushSubscription,
): Promise<SendOutcome> {
  const { endpoint, p256dh, auth, vapidKeyId, host } = subscription;
  const key = findVapidKey(ctx.keys, vapidKeyId);
  if (!key || !isKnownPushService(endpoint)) return drop(ctx, subscription);

  const request = await buildPushPayload(
    { data: { id: message.id, body: message.body }, options: { ttl: secondsToLive(message), urgency: "high" } },
    { endpoint, expirationTime: null, keys: { p256dh, auth } },
    { ...key, subject: ctx.config.vapidSubject || `https://${host}` },
  );
  const response = await postPushMessage(ctx, message, endpoint, request);
  return GONE.includes(response.status) ? drop(ctx, subscription) : outcomeOf(response);
}

function secondsToLive({ expiresAt }: OutgoingMessage): number {
  return expiresAt ? Math.max(1, Math.floor((expiresAt.getTime() - Date.now()) / 1000)) : DEFAULT_TTL_SECONDS;
}

async function drop({ db }: Context, { deviceId, endpoint }: PushSubscription): Promise<SendOutcome> {
  // The endpoint must match too, because the device may have subscribed again in the meantime.
  const thisOne = and(eq(pushSubscriptions.deviceId, deviceId), eq(pushSubscriptions.endpoint, endpoint));
  await db.commit([orm.delete(pushSubscriptions).where(thisOne)]);
  return "refused";
}
