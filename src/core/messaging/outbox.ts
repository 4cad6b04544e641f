import { sql } from "drizzle-orm";
import type { CustomerContext } from "../../platform/context.ts";
import { limits } from "../../platform/limits.ts";
import type { Refusals } from "../../platform/neon.ts";
import { Problem } from "../../platform/problem.ts";
import { afterCommit, fromNow, onlyRow, orm, type Placeholders, prepared, type Query } from "../../platform/query.ts";
import { deliverMessage } from "./deliver.ts";
import { type Message, messages } from "./tables.ts";

export interface NewMessage {
  readonly channel: Message["channel"];
  readonly body: string;
  readonly code?: string;
  readonly ttlSeconds?: number;
}

type MessageValues = Pick<Message, "customerId" | "channel" | "body" | "code"> & {
  ttlSeconds: number | null;
  isDelivered: boolean;
};

const insertMessage = prepared((placeholder: Placeholders<MessageValues>) =>
  orm
    .insert(messages)
    .values({
      customerId: placeholder.customerId,
      channel: placeholder.channel,
      body: placeholder.body,
      code: placeholder.code,
      expiresAt: fromNow(placeholder.ttlSeconds),
      sentAt: sql`case when ${placeholder.isDelivered} then now() end`,
      nextAttemptAt: sql`case when not ${placeholder.isDelivered} then now() end`,
    })
    .returning({ id: messages.id }),
);

/**
 * Builds the query that puts a message in the outbox. Commit it with the message's cause.
 * The message is sent straight after the commit, and cron retries it.
 */
export function queueMessage({ config, customerId }: CustomerContext, message: NewMessage): Query {
  // A sandbox sends no SMS. The row in its inbox counts as the delivery.
  const isDelivered = config.isSandbox && message.channel === "SMS";
  const query = insertMessage({
    customerId,
    channel: message.channel,
    body: message.body,
    code: config.isSandbox ? (message.code ?? null) : null,
    ttlSeconds: message.ttlSeconds ?? null,
    isDelivered,
  });
  return isDelivered ? query : afterCommit(query, (ctx, rows) => deliverMessage(ctx, onlyRow(rows).id));
}

/**
 * Builds the check of the hourly SMS limit. Put it before the SMS in the batch.
 * Postgres keeps the count, because Cloudflare's rate limiter has no period as long as an hour.
 */
export function limitSms({ config, customerId }: CustomerContext): Query[] {
  return config.rateLimits ? [orm.execute(sql`select limit_sms(${customerId}, ${limits.smsPerHour})`)] : [];
}

export const smsRefusals: Refusals = {
  sms_per_hour: (seconds) =>
    new Problem("limit/sms-rate", `The limit of ${limits.smsPerHour} SMS an hour is reached.`, {
      retryAfterSeconds: Number(seconds),
    }),
};
