import { buildPushPayload } from "@block65/webcrypto-web-push";
import { and, eq } from "drizzle-orm";
import type { Context } from "../../../platform/context.ts";
import { orm } from "../../../platform/query.ts";
import { type OutgoingMessage, outcomeOf, type SendOutcome } from "../sender.ts";
import { postNotice } from "./post-notice.ts";
import { isKnownPushService } from "./push-services.ts";
import { type PushSubscription, pushSubscriptions } from "./tables.ts";
import { findVapidKey } from "./vapid.ts";

const DEFAULT_TTL_SECONDS = 24 * 60 * 60;
// RFC 8030, section 7.3 says 404. Most services say 410.
const GONE = [404, 410];

/** RFC 8030, encrypted by RFC 8291 and signed by RFC 8292. */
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
  const response = await postNotice(ctx, message, endpoint, request);
  return GONE.includes(response.status) ? drop(ctx, subscription) : outcomeOf(response);
}

function secondsToLive({ expiresAt }: OutgoingMessage): number {
  return expiresAt ? Math.max(1, Math.floor((expiresAt.getTime() - Date.now()) / 1000)) : DEFAULT_TTL_SECONDS;
}

async function drop({ db }: Context, { deviceId, endpoint }: PushSubscription): Promise<SendOutcome> {
  // By its endpoint too: the device may have subscribed again meanwhile.
  const thisOne = and(eq(pushSubscriptions.deviceId, deviceId), eq(pushSubscriptions.endpoint, endpoint));
  await db.commit([orm.delete(pushSubscriptions).where(thisOne)]);
  return "refused";
}
