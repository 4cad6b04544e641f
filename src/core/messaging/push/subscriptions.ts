import { and, eq, sql } from "drizzle-orm";
import { requiredText } from "../../../platform/body.ts";
import type { CustomerContext } from "../../../platform/context.ts";
import { invalid, unauthorized } from "../../../platform/problem.ts";
import { orm } from "../../../platform/query.ts";
import { isKnownPushService } from "./push-services.ts";
import { type PushSubscription, pushSubscriptions } from "./tables.ts";
import { currentVapidKey } from "./vapid.ts";

const MAX_ENDPOINT_LENGTH = 2_000;
const AUTH_SECRET = /^[\w-]{22}(==)?$/;
const UNCOMPRESSED_POINT = /^B[\w-]{86}=?$/;

/** Stores the result of a browser's `PushSubscription.toJSON()`. It replaces the device's earlier subscription. */
export async function subscribeDevice(
  { db, keys, invocation, customerId }: CustomerContext,
  deviceId: string,
  body: Record<string, unknown>,
): Promise<void> {
  const subscription = {
    ...(await readSubscription(body)),
    vapidKeyId: currentVapidKey(keys).id,
    host: new URL(invocation.origin).host,
    createdAt: sql`now()`,
  };
  await db.commit(
    [
      // A browser may have been paired again by someone else, so it must stop getting the earlier owner's messages.
      orm.delete(pushSubscriptions).where(eq(pushSubscriptions.endpoint, subscription.endpoint)),
      orm
        .insert(pushSubscriptions)
        .values({ ...subscription, deviceId, customerId })
        .onConflictDoUpdate({ target: pushSubscriptions.deviceId, set: subscription }),
    ],
    { push_subscriptions_device: unauthorized },
  );
}

export async function unsubscribeDevice({ db, customerId }: CustomerContext, deviceId: string): Promise<void> {
  const itsOwn = and(eq(pushSubscriptions.deviceId, deviceId), eq(pushSubscriptions.customerId, customerId));
  await db.commit([orm.delete(pushSubscriptions).where(itsOwn)]);
}

async function readSubscription(
  body: Record<string, unknown>,
): Promise<Pick<PushSubscription, "endpoint" | "p256dh" | "auth">> {
  const endpoint = URL.parse(requiredText(body, "endpoint"))?.href ?? "";
  if (!isKnownPushService(endpoint)) {
    throw invalid("endpoint", "must be an https URL at the push service of Google, Mozilla, Apple or Microsoft.");
  }
  if (endpoint.length > MAX_ENDPOINT_LENGTH) {
    throw invalid("endpoint", `must have at most ${MAX_ENDPOINT_LENGTH} characters.`);
  }

  const { p256dh, auth } = (body.keys ?? {}) as Record<string, unknown>;
  if (typeof p256dh !== "string" || !(await isPublicKey(p256dh))) {
    throw invalid("keys.p256dh", "must be an uncompressed P-256 point in base64url.");
  }
  if (typeof auth !== "string" || !AUTH_SECRET.test(auth)) throw invalid("keys.auth", "must be 16 bytes in base64url.");
  return { endpoint, p256dh, auth };
}

async function isPublicKey(text: string): Promise<boolean> {
  if (!UNCOMPRESSED_POINT.test(text)) return false;
  const point = new Uint8Array(Buffer.from(text, "base64url"));
  return crypto.subtle.importKey("raw", point, { name: "ECDH", namedCurve: "P-256" }, false, []).then(
    () => true,
    () => false,
  );
}
