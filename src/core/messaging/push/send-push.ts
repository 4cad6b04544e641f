import { desc, eq } from "drizzle-orm";
import { orm } from "../../../platform/query.ts";
import type { Sender, SendOutcome } from "../sender.ts";
import { sendWebPush } from "./send-web-push.ts";
import { sendWebhook } from "./send-webhook.ts";
import { pushSubscriptions } from "./tables.ts";

const MAX_BROWSERS = 10;

/**
 * Sends a push message to the customer's browsers and to the operator's webhook.
 * A retry goes to all of them again. They recognize a duplicate by its id.
 */
export const sendPush: Sender = async (ctx, message) => {
  const subscriptions = await ctx.db.read(
    orm
      .select()
      .from(pushSubscriptions)
      .where(eq(pushSubscriptions.customerId, message.customerId))
      .orderBy(desc(pushSubscriptions.createdAt))
      .limit(MAX_BROWSERS),
  );
  const attempts = subscriptions.map((subscription) => sendWebPush(ctx, message, subscription));
  if (ctx.config.pushWebhook) attempts.push(sendWebhook(ctx, message, ctx.config.pushWebhook));

  const outcomes = await Promise.all(attempts.map((attempt) => attempt.catch((): SendOutcome => "retry")));
  if (outcomes.includes("retry")) return "retry";
  // A login's message with no recipient counts as sent, because a device also fetches its pending challenges itself.
  return outcomes.includes("sent") || (outcomes.length === 0 && !message.isAlert) ? "sent" : "refused";
};
