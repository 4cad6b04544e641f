import { type SQL, sql } from "drizzle-orm";
import type { Config } from "../../platform/config.ts";
import type { Message } from "./tables.ts";

/** Gives the channel that a row of `messages` goes by. An unsent alert that no push would reach goes by SMS. */
export function effectiveChannel({ pushWebhook }: Config): SQL<Message["channel"]> {
  if (pushWebhook) return sql`messages.channel`;
  const hasBrowser = sql`exists (select from push_subscriptions where customer_id = messages.customer_id)`;
  return sql`case
    when messages.is_alert and messages.next_attempt_at is not null and not ${hasBrowser} then 'SMS'
    else messages.channel
  end`;
}
